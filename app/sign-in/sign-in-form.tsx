"use client";

import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { signInAndGo, signInAtIssuer } from "@/app/_components/sign-in";
import type { DemoAccount } from "@/lib/demo/accounts";

export function SignInForm({ goTo }: { goTo: string }): ReactNode {
  return (
    <Form action={(fields) => signInAndGo(fields, goTo)} submit="Sign in" keepsText={false}>
      <TextField name="email" label="Email address" type="email" autoComplete="username" />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
    </Form>
  );
}

interface IssuerButtonProps {
  id: string;
  name: string;
  goTo: string;
  prompt?: string;
}

export function IssuerButton({ id, name, goTo, prompt }: IssuerButtonProps): ReactNode {
  return (
    <ActionButton
      action={() => signInAtIssuer(id, goTo, prompt)}
      submit={`Sign in with ${name}`}
      look="primary"
    />
  );
}

export function DemoButton({ account }: { account: DemoAccount }): ReactNode {
  const { role, email, password } = account;
  return (
    <ActionButton
      action={() => signInAndGo({ email, password }, "/")}
      submit={`Sign in as ${role.toLowerCase()}`}
    />
  );
}
