import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { PhaseBadge } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import {
  deleteAssignment,
  publishAssignment,
  unpublishAssignment,
  updateAssignment,
} from "@/app/assignments/actions";
import { SettingsFields } from "@/app/assignments/settings-fields";
import { assignmentEditor } from "@/lib/course/assignments/editor";
import { POOLS } from "@/lib/course/rules/pools";
import { PoolsCard } from "./pools-card";
import { ProblemCard } from "./problem-card";

export default async function EditPage({ params }: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await params;
  const { course, title, phase, fields, problems, poolDraws } = await load((actor) =>
    assignmentEditor(actor, assignmentId),
  );
  const values = { assignmentId };
  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={`Edit ${title}`}
        back={{ href: `/assignments/${assignmentId}`, text: title }}
        actions={
          phase === "draft" ? (
            <ActionButton
              action={publishAssignment}
              values={values}
              submit="Publish"
              look="primary"
            />
          ) : (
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
        {phase === "draft" ? "Students cannot see it yet." : "Published: changes apply at once."}
      </PageHeader>
      <div className="columns">
        <section>
          <h2>Problems</h2>
          {problems.length === 0 && <p className="empty">No problems yet.</p>}
          <ol className="cards">
            {problems.map((problem, index) => (
              <ProblemCard
                key={problem.id}
                assignmentId={assignmentId}
                problem={problem}
                number={index + 1}
                hasAttempts={fields.kind === "homework"}
                isLast={index === problems.length - 1}
              />
            ))}
          </ol>
          <div className="actions">
            <Link className="button button-plain" href={`/library?assignment=${assignmentId}`}>
              Add problems from the library
            </Link>
          </div>
          {problems.length > 1 && (
            <PoolsCard
              assignmentId={assignmentId}
              problems={problems.map(({ id, title, pool }) => ({ id, title, pool }))}
              pools={[...POOLS]}
              draws={poolDraws}
            />
          )}
        </section>
        <section>
          <h2>Settings</h2>
          <div className="card">
            <Form action={updateAssignment} values={values} submit="Save settings" look="plain">
              <SettingsFields fields={fields} zone={course.timeZone} />
            </Form>
          </div>
          <div className="actions">
            <ActionButton
              action={deleteAssignment}
              values={values}
              submit="Delete assignment"
              look="danger"
              confirm={`Delete ${title}? This cannot be undone.`}
            />
          </div>
        </section>
      </div>
    </>
  );
}
