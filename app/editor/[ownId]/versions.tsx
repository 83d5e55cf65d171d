import type { ReactNode } from "react";
import { SelectField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { When } from "@/app/_components/when";
import { addProblem } from "@/app/assignments/actions";
import type { OpenedDraft } from "@/lib/course/authoring/drafts";
import type { Use } from "@/lib/course/authoring/uses";
import { deleteOwnProblem, takeLatestVersion } from "../actions";
import { VersionButton } from "./_history/version-button";

export function Versions({ draft }: { draft: OpenedDraft }): ReactNode {
  const { id, course, versions, uses } = draft;
  return (
    <div className="columns">
      <section className="card">
        <h2>Assignments</h2>
        {course.isArchived && uses.length === 0 && <p>No assignment has it.</p>}
        {!course.isArchived && versions.length === 0 && (
          <p>Once the problem is published, it can be assigned here.</p>
        )}
        <ul className="editor-rows">
          {uses.map((use) => (
            <li key={use.problemId}>
              <span>
                <Link href={`/assignments/${use.assignment.id}/edit`}>{use.assignment.title}</Link>{" "}
                has version {use.version}.
              </span>
              {!use.isLatest && !course.isArchived && <Update use={use} />}
            </li>
          ))}
        </ul>
        {versions.length > 0 && !course.isArchived && <Assign draft={draft} />}
      </section>
      <section className="card">
        <h2>Versions and files</h2>
        <ul className="editor-rows">
          <li>
            <span>The draft</span>
            <a href={`/editor/${id}/export`} aria-label="Export the draft">
              Export
            </a>
          </li>
          {versions.map(({ number, publishedAt }) => (
            <li key={number}>
              <span>
                Version {number}, <When time={publishedAt} course={course} />
              </span>
              <span className="editor-version-links">
                <VersionButton number={number} isLocked={course.isArchived} />
                <a
                  href={`/editor/${id}/export?version=${number}`}
                  aria-label={`Export version ${number}`}
                >
                  Export
                </a>
              </span>
            </li>
          ))}
        </ul>
        {uses.length === 0 && !course.isArchived && (
          <div className="actions">
            <ActionButton
              action={deleteOwnProblem}
              values={{ ownId: id }}
              submit="Delete the problem"
              look="danger"
              confirm="Delete this problem, with its draft and all its versions?"
            />
          </div>
        )}
      </section>
    </div>
  );
}

function Assign({ draft: { id, course, otherAssignments } }: { draft: OpenedDraft }): ReactNode {
  return (
    <div className="editor-assign">
      {otherAssignments.length > 0 && (
        <Form
          action={addProblem}
          values={{ templateId: id }}
          submit="Add"
          look="plain"
          layout="row"
        >
          <SelectField
            name="assignmentId"
            label="Add it to"
            options={otherAssignments.map(({ id, title }) => [id, title])}
          />
        </Form>
      )}
      <p className="footnote">
        A <Link href={`/courses/${course.id}/assignments/new`}>new assignment</Link> finds it on the
        library&apos;s first shelf.
      </p>
    </div>
  );
}

function Update({ use: { problemId, assignment, isStarted } }: { use: Use }): ReactNode {
  if (isStarted) {
    return (
      <span>
        Students have started, and keep their version unless you{" "}
        <Link href={`/problems/${problemId}/regrade?version=latest`}>preview a regrade</Link>.
      </span>
    );
  }
  return (
    <ActionButton
      action={takeLatestVersion}
      values={{ problemId }}
      submit="Use the latest version"
      submitLabel={`Use the latest version in ${assignment.title}`}
    />
  );
}
