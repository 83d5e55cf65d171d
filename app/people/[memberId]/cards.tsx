import type { ReactNode } from "react";
import { DeliveryField } from "@/app/_components/delivery-field";
import { Checkbox, SelectField, TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import * as actions from "@/app/courses/[courseId]/people/actions";
import type { PersonPage } from "@/lib/course/people/directory";
import { ROLE_NAMES } from "@/lib/course/rules/permissions";

export function DetailsCard({ person, sections }: PersonPage): ReactNode {
  const isUnconfirmed = person.status === "unconfirmed";
  return (
    <section className="card">
      <h2>Details</h2>
      <Form
        action={actions.updateDetails}
        values={{ memberId: person.id }}
        submit={isUnconfirmed ? "Confirm and save" : "Save details"}
        keptAs="details"
        editsRecord
      >
        {isUnconfirmed && (
          <p className="notice">
            They typed this name and address themselves. If it is not who they say, free the place.
          </p>
        )}
        <TextField name="name" label="Name" defaultValue={person.name} />
        <TextField
          name="email"
          label="Email"
          type="email"
          defaultValue={person.email ?? ""}
          hint="For invitations and grade files. It does not change how they sign in."
        />
        <div className="field-row field-row-short">
          <TextField name="username" label="Username" defaultValue={person.username ?? ""} />
          <TextField name="studentId" label="Student ID" defaultValue={person.studentId ?? ""} />
          {person.role === "student" && (
            <TextField
              name="section"
              label="Section"
              defaultValue={person.section ?? ""}
              list="sections"
            />
          )}
        </div>
        <datalist id="sections">
          {sections.map((section) => (
            <option key={section} value={section} />
          ))}
        </datalist>
      </Form>
    </section>
  );
}

export function SectionsCard({ person, sections }: PersonPage): ReactNode {
  return (
    <section className="card">
      <h2>Sections</h2>
      {sections.length > 0 ? (
        <Form
          action={actions.setTaughtSections}
          values={{ memberId: person.id }}
          submit="Save sections"
          editsRecord
          look="plain"
        >
          <p>They see and mark only the students of these. With none ticked, they see everyone.</p>
          <div className="field-row field-row-short">
            {sections.map((section) => (
              <Checkbox
                key={section}
                name={`section:${section}`}
                label={section}
                defaultChecked={person.taughtSections?.includes(section)}
              />
            ))}
          </div>
        </Form>
      ) : (
        <p>They see everyone. Once students have sections, you can limit them to some.</p>
      )}
    </section>
  );
}

export function AccessCard({ person, hasMail }: PersonPage): ReactNode {
  const values = { memberId: person.id };
  if (person.status === "removed") {
    return (
      <section className="card">
        <h2>Removed</h2>
        <Form action={actions.restoreMember} values={values} submit="Restore" look="plain">
          <p>They have no access. Their work is kept, and returns with them.</p>
        </Form>
      </section>
    );
  }
  const mayMail = hasMail && person.email !== null;
  return (
    <section className="card">
      <h2>Role</h2>
      <Form
        action={actions.changeRole}
        values={values}
        submit="Change role"
        editsRecord
        look="plain"
        layout="row"
      >
        <SelectField
          name="role"
          label="In this course"
          defaultValue={person.role}
          options={Object.entries(ROLE_NAMES)}
        />
      </Form>
      <h2>{person.account ? "Account" : "Invitation"}</h2>
      {person.mailFault && (
        <p className="notice notice-bad">The mail has not gone: {person.mailFault}</p>
      )}
      {person.account ? (
        <Form
          action={actions.freePlace}
          values={values}
          submit="Free the place"
          look="plain"
          confirm={`${person.account} loses this place at once.`}
        >
          <p>If the wrong account has this place, free it and invite its owner. Its work stays.</p>
        </Form>
      ) : (
        <Form
          action={actions.renewInvitation}
          values={values}
          submit={mayMail ? "Send a new invitation" : "New invitation link"}
          look="plain"
          layout="row"
        >
          {mayMail && <DeliveryField />}
        </Form>
      )}
      <h2>Leaving</h2>
      <ActionButton
        action={actions.removeMember}
        values={values}
        submit="Remove from course"
        look="danger"
        confirm={`Remove ${person.name}? They lose access at once. Their work is kept.`}
      />
    </section>
  );
}
