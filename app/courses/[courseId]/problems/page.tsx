import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import { copyOwnProblem, startProblem } from "@/app/editor/actions";
import { listOwnProblems } from "@/lib/course/authoring/problems";
import { ImportForm } from "./import-form";
import { UnsentBadge } from "./unsent-badge";

export default async function OwnProblemsPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const { course, problems } = await load((actor) => listOwnProblems(actor, courseId));
  return (
    <>
      <CourseNav course={course} current="Problems" />
      <PageHeader title="The course's own problems">
        Once published, they join the library for this course&apos;s assignments.
      </PageHeader>
      {problems.length === 0 ? (
        <p className="empty">None has been written yet.</p>
      ) : (
        <Table label="Problems" stacks>
          <thead>
            <tr>
              <th scope="col">Problem</th>
              <th scope="col">Status</th>
              <th scope="col">Last saved</th>
              {!course.isArchived && <td />}
            </tr>
          </thead>
          <tbody>
            {problems.map(({ id, title, version, hasUnpublishedChanges, savedAt }) => (
              <tr key={id}>
                <th scope="row">
                  <Link href={`/editor/${id}`}>{title}</Link>
                </th>
                <td data-label="Status">
                  {version === null ? (
                    <span className="badge badge-draft">Draft</span>
                  ) : (
                    <span className="badge badge-open">Version {version}</span>
                  )}{" "}
                  {hasUnpublishedChanges && <span className="badge badge-draft">Edited since</span>}{" "}
                  <UnsentBadge ownId={id} />
                </td>
                <td data-label="Last saved">
                  <When time={savedAt} course={course} />
                </td>
                {!course.isArchived && (
                  <td>
                    <ActionButton
                      action={copyOwnProblem}
                      values={{ courseId, ownId: id }}
                      submit="Copy and edit"
                      submitLabel={`Copy and edit: ${title}`}
                      look="quiet"
                    />
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {!course.isArchived && (
        <div className="columns">
          <section className="card">
            <h2>Write a problem</h2>
            <Form action={startProblem} values={{ courseId }} submit="Start from blank">
              <TextField name="title" label="Title" placeholder="Solid shaft in torsion" />
            </Form>
            <p className="footnote">
              Or open a problem in the <Link href="/library">library</Link>, and copy and edit it.
              The <Link href="/help/writing/writing-a-problem">tutorial</Link> writes one from a
              textbook.
            </p>
          </section>
          <section className="card">
            <h2>Import a problem</h2>
            <ImportForm courseId={courseId} />
          </section>
        </div>
      )}
    </>
  );
}
