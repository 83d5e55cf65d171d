"use client";

import type { ReactNode } from "react";
import type { Fields } from "@/lib/service/input";
import { Form, type FormProps } from "./form/form";
import type { FormResult } from "./form/result";
import { signInAndGo } from "./sign-in";

/** A form that sets a password, and then signs in with it. */
export function ThenSignInForm({ action, ...props }: FormProps): ReactNode {
  async function sendAndSignIn(fields: Fields): Promise<FormResult> {
    const result = await action(fields);
    return result.ok ? signInAndGo(fields, result.goTo ?? "/") : result;
  }
  return <Form {...props} action={sendAndSignIn} keepsText={false} />;
}
