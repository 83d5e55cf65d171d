import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { Checkbox, SelectField, TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { PageHeader } from "@/app/_components/page-header";
import { Deadline } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import { grantExtension, withdrawExtension } from "@/app/assignments/actions";
import { listExtensions, type Extensions } from "@/lib/course/assignments/extensions";
import { mayIn } from "@/lib/course/rules/permissions";

export default async function ExtensionsPage(props: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const extensions = await load((actor) => listExtensions(actor, assignmentId));
  const { course, assignment } = extensions;
  const back = { href: `/assignments/${assignmentId}`, text: assignment.title };
  if (!mayIn(course, "manage")) {
    return (
      <ArchivedPage course={course} title="Extensions" back={back}>
        <Granted {...extensions} />
      </ArchivedPage>
    );
  }
  return (
    <>
      <CourseNav course={course} />
      <PageHeader title="Extensions" back={back}>
        <Deadline assignment={assignment} course={course} />
      </PageHeader>
      <div className="columns">
        <section>
          <h2>Grant one</h2>
          <div className="card">
            <GrantForm {...extensions} />
          </div>
          <p className="footnote">
            What you leave blank stays as it was. A student gets the more generous of their own
            extension and their section’s. Anyone who has already seen a solution gets new numbers
            for that problem.
          </p>
        </section>
        <Granted {...extensions} />
      </div>
    </>
  );
}

function Granted({ course, granted }: Extensions): ReactNode {
  return (
    <section>
      <h2>Granted</h2>
      {granted.length === 0 ? (
        <p className="empty">Nobody has an extension.</p>
      ) : (
        <ul className="rows">
          {granted.map(({ id, name, summary }) => (
            <li key={id}>
              <div>
                <p className="row-title">{name}</p>
                <p className="muted">{summary}</p>
              </div>
              {mayIn(course, "manage") && (
                <ActionButton
                  action={withdrawExtension}
                  values={{ extensionId: id }}
                  submit="Withdraw"
                  submitLabel={`Withdraw the extension of ${name}`}
                />
              )}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function GrantForm({ course, assignment, recipients, seen }: Extensions): ReactNode {
  const options = recipients.map(({ value, name }) => [value, name] as const);
  return (
    <Form
      action={grantExtension}
      values={{ assignmentId: assignment.id, seen }}
      submit="Grant"
      clearOnSuccess
    >
      <SelectField
        name="recipient"
        label="Student or section"
        options={[["", "Choose…"], ...options]}
      />
      <div className="field-row">
        <TextField
          name="days"
          label="Extra days"
          inputMode="numeric"
          hint="At the same time of day."
        />
        <TextField
          name="dueAt"
          label="Or a new due time"
          type="datetime-local"
          hint={`${course.timeZone.replaceAll("_", " ")} time.`}
        />
      </div>
      {assignment.kind === "exam" && (
        <>
          <TextField
            name="extraMinutes"
            label="Extra minutes"
            inputMode="numeric"
            hint="Added to the time limit, and to the due time."
          />
          <Checkbox name="sitAgain" label="Let them start the clock again" />
        </>
      )}
    </Form>
  );
}
