import type { ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import type { Teachers } from "@/lib/auth/administration";
import { count } from "@/lib/course/rules/words";
import { revokeTeacher, setAdministrator, withdrawTeacherInvitation } from "./actions";

export function TeacherList({ active, invited }: Teachers): ReactNode {
  return (
    <section>
      <h2>Who can create courses</h2>
      <ul className="rows">
        {active.map((teacher) => (
          <li key={teacher.id}>
            <div>
              <p className="row-title">
                {teacher.name} {teacher.isAdmin && <span className="badge">Administrator</span>}
              </p>
              <p className="muted">
                {teacher.email} · {count(teacher.courses, "current course")}
              </p>
            </div>
            {!teacher.isSelf && <Rights teacher={teacher} />}
          </li>
        ))}
        {invited.map(({ email, mailFault }) => (
          <li key={email}>
            <div>
              <p className="row-title">
                {email} <span className="badge badge-upcoming">Invited</span>
              </p>
              {mailFault && <p className="field-error">The mail has not gone: {mailFault}</p>}
            </div>
            <ActionButton
              action={withdrawTeacherInvitation}
              values={{ email }}
              submit="Withdraw"
              submitLabel={`Withdraw the invitation to ${email}`}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

function Rights({ teacher }: { teacher: Teachers["active"][number] }): ReactNode {
  const { id: userId, name, isAdmin } = teacher;
  if (isAdmin) {
    return (
      <ActionButton
        action={setAdministrator}
        values={{ userId, admin: "off" }}
        submit="Remove as administrator"
        submitLabel={`Remove as administrator: ${name}`}
      />
    );
  }
  return (
    <div className="actions">
      <ActionButton
        action={setAdministrator}
        values={{ userId, admin: "on" }}
        submit="Make administrator"
        submitLabel={`Make administrator: ${name}`}
        confirm={`${name} will be able to reset anyone’s password, including yours.`}
      />
      <ActionButton
        action={revokeTeacher}
        values={{ userId }}
        submit="Revoke"
        submitLabel={`Revoke ${name}`}
        look="danger"
        confirm={`${name} will keep their courses, and create no more.`}
      />
    </div>
  );
}
