"use client";

import type { ReactNode } from "react";
import { ActionButton } from "./form/form";
import { signOutAndGo } from "./sign-in";

export function SignOutButton({ goTo = "/sign-in" }: { goTo?: string }): ReactNode {
  return <ActionButton action={() => signOutAndGo(goTo)} submit="Sign out" look="quiet" />;
}
