import type { ReactNode } from "react";
import { MIN_PASSWORD_LENGTH } from "@/lib/auth/passwords";
import { TextField } from "./form/fields";

export function NewPasswordField({ label = "Password" }: { label?: string }): ReactNode {
  return (
    <TextField
      name="password"
      label={label}
      type="password"
      autoComplete="new-password"
      hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
    />
  );
}
