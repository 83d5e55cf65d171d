import type { ReactNode } from "react";
import { SelectField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import type { Person } from "@/lib/course/people/members";
import { ROLE_NAMES } from "@/lib/course/rules/permissions";
import { changeRole, removeMember, renewInvitation, restoreMember } from "./actions";

export function PersonRow(props: { person: Person; mayManage: boolean }): ReactNode {
  const { person, mayManage } = props;
  const summary = (
    <>
      <strong>{person.name}</strong>
      {person.name !== person.email && <span className="muted">{person.email}</span>}
      {person.role !== "student" && <span className="badge">{ROLE_NAMES[person.role]}</span>}
      {person.status === "invited" && <span className="badge badge-upcoming">Invited</span>}
    </>
  );
  if (!mayManage || person.isSelf) return <li className="person">{summary}</li>;
  return (
    <li>
      <details>
        <summary className="person">
          {summary}
          <span className="person-more">Manage</span>
        </summary>
        <Controls person={person} />
      </details>
    </li>
  );
}

function Controls({ person }: { person: Person }): ReactNode {
  const values = { memberId: person.id };
  if (person.status === "removed") {
    return (
      <div className="person-controls">
        <ActionButton action={restoreMember} values={values} submit="Restore" />
      </div>
    );
  }
  return (
    <div className="person-controls">
      <Form action={changeRole} values={values} submit="Change role" look="plain" layout="row">
        <SelectField
          name="role"
          label={`Role of ${person.name}`}
          defaultValue={person.role}
          options={Object.entries(ROLE_NAMES)}
        />
      </Form>
      <ActionButton
        action={removeMember}
        values={values}
        submit="Remove from course"
        look="danger"
        confirm={`Remove ${person.name}? They lose access at once. Their work is kept.`}
      />
      {person.status === "invited" && (
        <ActionButton action={renewInvitation} values={values} submit="New invitation link" />
      )}
    </div>
  );
}
