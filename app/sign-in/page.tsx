import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { single, type PageProps } from "@/app/_server/page";
import { demoAccounts } from "@/lib/demo/accounts";
import { DemoButton, SignInForm } from "./sign-in-form";

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  const goTo = single((await searchParams).next) || "/";
  const accounts = await demoAccounts();
  return (
    <div className="narrow">
      <PageHeader title="Sign in">
        Homework for mechanical engineering, marked as you go.
      </PageHeader>
      {accounts.length > 0 && (
        <section className="card demo-accounts">
          <h2>Try the sample course</h2>
          {accounts.map((account) => (
            <DemoButton key={account.email} account={account} />
          ))}
        </section>
      )}
      <div className="card">
        <SignInForm goTo={goTo} />
      </div>
      <p className="footnote">
        New here? <Link href="/join">Join a course with its code</Link>. If you have forgotten your
        password, ask your Hookwork administrator for a reset link.
      </p>
    </div>
  );
}
