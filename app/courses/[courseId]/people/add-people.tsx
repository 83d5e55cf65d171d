import type { ReactNode } from "react";
import { SelectField, TextArea } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { ROLE_NAMES } from "@/lib/course/rules/permissions";
import { invitePeople, setJoiningByCode } from "./actions";

export function InvitationCard({ courseId }: { courseId: string }): ReactNode {
  return (
    <section className="card">
      <h2>Invite people</h2>
      <Form
        action={invitePeople}
        values={{ courseId }}
        submit="Make invitation links"
        clearOnSuccess
      >
        <TextArea
          name="people"
          label="Email addresses"
          rows={3}
          hint="One person on each line, with or without a name."
        />
        <SelectField name="role" label="Role" options={Object.entries(ROLE_NAMES)} />
      </Form>
    </section>
  );
}

export function JoinCodeCard(props: { courseId: string; joinCode: string | null }): ReactNode {
  const { courseId, joinCode } = props;
  return (
    <section className="card">
      <h2>Join code</h2>
      {joinCode && <p className="join-code">{joinCode}</p>}
      {joinCode ? (
        <p>
          Anyone with this code, or <Link href={`/join?code=${joinCode}`}>its link</Link>, can join
          as a student. Turn it off once the class is in.
        </p>
      ) : (
        <p>Joining by code is off. Only people with an invitation can join.</p>
      )}
      <div className="actions">
        <ActionButton
          action={setJoiningByCode}
          values={{ courseId, joining: "on" }}
          submit={joinCode ? "Replace the code" : "Turn on"}
        />
        {joinCode && (
          <ActionButton
            action={setJoiningByCode}
            values={{ courseId, joining: "off" }}
            submit="Turn off"
          />
        )}
      </div>
    </section>
  );
}
