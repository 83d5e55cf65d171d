import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { NewPasswordField } from "@/app/_components/new-password-field";
import { PageHeader } from "@/app/_components/page-header";
import { ThenSignInForm } from "@/app/_components/then-sign-in-form";
import { currentActor } from "@/app/_server/actor";
import type { PageProps } from "@/app/_server/page";
import { WaysIn } from "@/app/sign-in/ways-in";
import { describeLink, type Welcome } from "@/lib/course/people/welcome";
import { accept } from "./actions";

export default async function WelcomePage({
  params,
  searchParams,
}: PageProps<"token">): Promise<ReactNode> {
  const { token } = await params;
  const welcome = await describeLink(token, new Date());
  // Signing in at the institution with the invited address takes the place, and uses the link up.
  if (!welcome && (await searchParams).signedIn) redirect("/");
  return (
    <div className="narrow">
      <PageHeader title={welcome?.title ?? "This link no longer works"}>
        {welcome?.email && `For ${welcome.email}`}
      </PageHeader>
      <div className="card">
        {welcome ? (
          <Acceptance token={token} welcome={welcome} />
        ) : (
          <p>
            It has been used or has expired. If you used it, <Link href="/sign-in">sign in</Link>.
            Otherwise ask whoever sent it for a new one.
          </p>
        )}
      </div>
    </div>
  );
}

async function Acceptance(props: { token: string; welcome: Welcome }): Promise<ReactNode> {
  const { token, welcome } = props;
  const actor = await currentActor();
  const values = { token, ...(welcome.email && { email: welcome.email }) };
  const here = `/welcome/${token}?signedIn=1`;

  if (welcome.purpose === "reset") {
    return (
      <ThenSignInForm action={accept} values={values} submit="Save password">
        <NewPasswordField label="New password" />
      </ThenSignInForm>
    );
  }
  if (actor?.platformId) {
    return <p>You came in through your LMS. Sign out, then open this link again.</p>;
  }
  if (actor) {
    return (
      <Form action={accept} values={values} submit="Accept">
        <p>
          You are signed in as {actor.name} ({actor.email}). If this link is for someone else, sign
          out and open it again.
        </p>
      </Form>
    );
  }
  if (welcome.hasAccount) {
    return (
      <p>
        This address has an account.{" "}
        <Link href={`/sign-in?${new URLSearchParams({ next: here })}`}>Sign in to accept</Link>. If
        you did not make that account, <Link href="/forgot-password">reset its password</Link> to
        take it over.
      </p>
    );
  }
  return (
    <WaysIn goTo={here}>
      <ThenSignInForm action={accept} values={values} submit="Create account">
        <TextField name="name" label="Full name" autoComplete="name" defaultValue={welcome.name} />
        {!welcome.email && (
          <TextField name="email" label="Email address" type="email" autoComplete="username" />
        )}
        <NewPasswordField />
      </ThenSignInForm>
    </WaysIn>
  );
}
