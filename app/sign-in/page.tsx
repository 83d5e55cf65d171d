import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { single, type PageProps } from "@/app/_server/page";
import { refusalOf } from "@/lib/auth/oidc/refusals";
import { readSignInSettings } from "@/lib/auth/settings";
import { demoAccounts } from "@/lib/demo/accounts";
import { DemoButton, SignInForm } from "./sign-in-form";
import { WaysIn } from "./ways-in";

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  // The last two are next-auth's, when it sends someone back here.
  const { next, callbackUrl, error } = await searchParams;
  const goTo = single(next) || single(callbackUrl) || "/";
  const refusal = error ? refusalOf(single(error)) : null;
  const accounts = await demoAccounts();
  return (
    <div className="narrow">
      <PageHeader title="Sign in">
        Homework for mechanical engineering, marked as you go.
      </PageHeader>
      {refusal && (
        <section className="notice notice-bad refusal" role="alert">
          <h2>{refusal.title}</h2>
          <p>{refusal.text}</p>
        </section>
      )}
      {accounts.length > 0 && (
        <section className="card demo-accounts">
          <h2>Try the sample course</h2>
          {accounts.map((account) => (
            <DemoButton key={account.email} account={account} />
          ))}
        </section>
      )}
      <div className="card">
        <WaysIn goTo={goTo} askAgain={refusal?.isAboutAccount}>
          <SignInForm goTo={goTo} />
        </WaysIn>
      </div>
      <p className="footnote">
        New here? <Link href="/join">Join a course with its code</Link>.{" "}
        {readSignInSettings().allowsPasswords && (
          <Link href="/forgot-password">Forgot your password?</Link>
        )}
      </p>
    </div>
  );
}
