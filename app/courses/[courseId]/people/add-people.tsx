import type { ReactNode } from "react";
import { DeliveryField } from "@/app/_components/delivery-field";
import { SelectField, TextArea } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import type { People } from "@/lib/course/people/directory";
import { ROLE_NAMES } from "@/lib/course/rules/permissions";
import { invitePeople, inviteWaiting, setJoiningByCode } from "./actions";

/** For those who have a place, as after an import, and have not taken it up. */
export function WaitingCard({ course, totals, hasMail }: People): ReactNode {
  const { uninvited = 0, expired = 0, undelivered = 0, invited = 0, mailing = 0 } = totals;
  const withoutLink = uninvited + expired + undelivered;
  const waiting = withoutLink + invited + mailing;
  if (waiting === 0) return null;
  const groups: [string, string][] = [["all", `All who have not joined (${waiting})`]];
  if (withoutLink > 0 && withoutLink < waiting) {
    groups.unshift(["uninvited", `Those with no invitation (${withoutLink})`]);
  }
  return (
    <section className="card">
      <h2>Not joined yet</h2>
      <Form
        action={inviteWaiting}
        values={{ courseId: course.id }}
        submit={hasMail ? "Send invitations" : "Make their links"}
        layout="row"
        look={withoutLink > 0 ? "primary" : "plain"}
      >
        <SelectField key={groups.length} name="who" label="Invite" options={groups} />
        {hasMail && <DeliveryField />}
      </Form>
      <p className="footnote">
        Each gets a link of their own, which lasts 14 days and replaces their earlier one.
      </p>
    </section>
  );
}

export function InvitationCard(props: { courseId: string; hasMail: boolean }): ReactNode {
  const { courseId, hasMail } = props;
  return (
    <section className="card">
      <h2>Invite people</h2>
      <Form
        action={invitePeople}
        values={{ courseId }}
        submit={hasMail ? "Invite" : "Make invitation links"}
        look="plain"
        clearOnSuccess
      >
        <TextArea
          name="people"
          label="Email addresses"
          rows={3}
          hint="One person on each line, with or without a name."
        />
        <div className="field-row">
          <SelectField name="role" label="Role" options={Object.entries(ROLE_NAMES)} />
          {hasMail && <DeliveryField />}
        </div>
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
          values={{ courseId, joining: "on", seen: joinCode ?? "" }}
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
