import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { NewPasswordField } from "@/app/_components/new-password-field";
import { PageHeader } from "@/app/_components/page-header";
import { ThenSignInForm } from "@/app/_components/then-sign-in-form";
import { currentActor } from "@/app/_server/actor";
import { single, type PageProps } from "@/app/_server/page";
import { WaysIn } from "@/app/sign-in/ways-in";
import { isMailSetUp } from "@/lib/mail/settings";
import { joinCourse } from "./actions";

export default async function JoinPage({ searchParams }: PageProps): Promise<ReactNode> {
  const code = single((await searchParams).code);
  const actor = await currentActor();
  const here = `/join?${new URLSearchParams({ code })}`;
  const codeField = (
    <TextField
      name="code"
      label="Join code"
      defaultValue={code}
      autoComplete="off"
      autoCapitalize="characters"
      hint="Ten letters and digits, from your instructor."
    />
  );
  return (
    <div className="narrow">
      <PageHeader title="Join a course" />
      <div className="card">
        {actor ? (
          <Form action={joinCourse} submit="Join" keepsText={false}>
            {codeField}
          </Form>
        ) : (
          <WaysIn goTo={here}>
            <NewcomerForm codeField={codeField} />
          </WaysIn>
        )}
      </div>
      {!actor && (
        <p className="footnote">
          Already have an account?{" "}
          <Link href={`/sign-in?${new URLSearchParams({ next: here })}`}>Sign in first</Link>.
        </p>
      )}
    </div>
  );
}

function NewcomerForm({ codeField }: { codeField: ReactNode }): ReactNode {
  const email = { name: "email", label: "Email address", type: "email", autoComplete: "username" };
  if (isMailSetUp()) {
    return (
      <Form action={joinCourse} submit="Mail me a link" keepsText={false}>
        {codeField}
        <TextField {...email} hint="Use the address that your instructor has for you." />
      </Form>
    );
  }
  return (
    <ThenSignInForm action={joinCourse} submit="Create account and join">
      {codeField}
      <TextField name="name" label="Full name" autoComplete="name" />
      <TextField {...email} />
      <NewPasswordField />
    </ThenSignInForm>
  );
}
