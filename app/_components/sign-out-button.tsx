"use client";

import type { ReactNode } from "react";
import { forgetTaken } from "../_browser/answers/kept-answers";
import { sendUnsent } from "../_browser/answers/sender";
import { sheetsWithUnsent } from "../_browser/answers/unsent";
import { ActionButton } from "./form/form";
import type { FormResult } from "./form/result";
import { signOutAndGo } from "./sign-in";

export function SignOutButton({ goTo = "/sign-in" }: { goTo?: string }): ReactNode {
  return <ActionButton action={() => signOut(goTo)} submit="Sign out" look="quiet" />;
}

const UNSENT =
  "Some of your answers have not reached the server. They will stay on this device until you " +
  "sign in here again. Sign out anyway?";

async function signOut(goTo: string): Promise<FormResult> {
  await sendUnsent();
  if (sheetsWithUnsent().length > 0 && !window.confirm(UNSENT)) return { ok: true };
  forgetTaken(0);
  return signOutAndGo(goTo);
}
