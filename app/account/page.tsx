import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { NewPasswordField } from "@/app/_components/new-password-field";
import { PageHeader } from "@/app/_components/page-header";
import { ThenSignInForm } from "@/app/_components/then-sign-in-form";
import { load, type PageProps } from "@/app/_server/page";
import { hasPassword } from "@/lib/auth/accounts";
import { isLmsAccount } from "@/lib/lms/lti/accounts";
import { savePassword } from "./actions";

export default async function AccountPage({ searchParams }: PageProps): Promise<ReactNode> {
  const { name, email } = await load((actor) => actor);
  const usesPassword = await load(hasPassword);
  const { changed } = await searchParams;
  return (
    <div className="narrow">
      <PageHeader title="Your account">
        <span>{name}</span>
        {!isLmsAccount({ email }) && <span>{email}</span>}
      </PageHeader>
      {changed && (
        <p className="notice notice-good" role="status">
          Your password is changed, and you are signed out everywhere else.
        </p>
      )}
      {usesPassword ? (
        <section className="card">
          <h2>Change your password</h2>
          <ThenSignInForm action={savePassword} values={{ email }} submit="Change password">
            <TextField
              name="current"
              label="Current password"
              type="password"
              autoComplete="current-password"
            />
            <NewPasswordField label="New password" />
          </ThenSignInForm>
        </section>
      ) : (
        <p>You sign in through your institution, so there is no password to change here.</p>
      )}
    </div>
  );
}
