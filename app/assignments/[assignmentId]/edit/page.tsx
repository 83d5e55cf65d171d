import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { PhaseBadge } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import { deleteAssignment, saveAssignment, unpublishAssignment } from "@/app/assignments/actions";
import { SettingsFields } from "@/app/assignments/settings-fields";
import { assignmentEditor } from "@/lib/course/assignments/editor";
import { mayIn } from "@/lib/course/rules/permissions";
import { POOLS } from "@/lib/course/rules/pools";
import { ArchivedSettings } from "./archived-settings";
import "./edit.css";
import { PoolsCard } from "./pools-card";
import { ProblemList } from "./problem-list";

export default async function EditPage({ params }: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await params;
  const { course, title, phase, fields, problems } = await load((actor) =>
    assignmentEditor(actor, assignmentId),
  );
  const back = { href: `/assignments/${assignmentId}`, text: title };
  if (!mayIn(course, "manage")) {
    return (
      <ArchivedPage course={course} title={`Settings of ${title}`} back={back}>
        <ArchivedSettings {...{ assignmentId, problems, fields }} zone={course.timeZone} />
      </ArchivedPage>
    );
  }
  const values = { assignmentId };
  const isDraft = phase === "draft";
  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={`Edit ${title}`}
        back={back}
        actions={
          !isDraft && (
            <ActionButton
              action={unpublishAssignment}
              values={values}
              submit="Unpublish"
              confirm="Hide this assignment from students and the gradebook? Their work is kept."
            />
          )
        }
      >
        <PhaseBadge phase={phase} />
        {isDraft ? "Students cannot see it yet." : "Published: changes apply at once."}
      </PageHeader>
      <Form
        action={saveAssignment}
        values={values}
        submit="Save"
        look={isDraft ? "plain" : "primary"}
        alsoSubmit={isDraft ? { text: "Publish", intent: "publish" } : undefined}
        layout="page"
        editsRecord
      >
        <div className="columns">
          <section>
            <h2>Problems</h2>
            <ProblemList assignmentId={assignmentId} problems={problems} fields={fields} />
            <div className="actions">
              <Link className="button button-plain" href={`/library?assignment=${assignmentId}`}>
                Add problems from the library
              </Link>
            </div>
            <PoolsCard problems={problems} pools={[...POOLS]} fields={fields} />
          </section>
          <section>
            <h2>Settings</h2>
            <div className="card form-stack">
              <SettingsFields fields={fields} zone={course.timeZone} />
            </div>
          </section>
        </div>
      </Form>
      <div className="actions">
        <ActionButton
          action={deleteAssignment}
          values={values}
          submit="Delete assignment"
          look="danger"
          confirm={`Delete ${title}? This cannot be undone.`}
        />
      </div>
    </>
  );
}
