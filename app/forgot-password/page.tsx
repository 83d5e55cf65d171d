import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import type { PageProps } from "@/app/_server/page";
import { readSignInSettings } from "@/lib/auth/settings";
import { isMailSetUp } from "@/lib/mail/settings";
import { requestReset } from "./actions";

export default async function ForgotPasswordPage({ searchParams }: PageProps): Promise<ReactNode> {
  if (!readSignInSettings().allowsPasswords) redirect("/sign-in");
  const { sent } = await searchParams;
  return (
    <div className="narrow">
      <PageHeader title="Reset your password" back={{ href: "/sign-in", text: "Sign in" }} />
      {sent && (
        <p className="notice notice-good" role="status">
          If that address has a password here, a link is on its way. It works once, for a day.
        </p>
      )}
      <div className="card">
        {isMailSetUp() ? (
          <Form action={requestReset} submit="Mail me a link" keepsText={false}>
            <TextField name="email" label="Email address" type="email" autoComplete="username" />
          </Form>
        ) : (
          <p>This Hookwork sends no mail. Ask its administrator for a reset link.</p>
        )}
      </div>
    </div>
  );
}
