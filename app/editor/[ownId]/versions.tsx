import type { ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { When } from "@/app/_components/when";
import type { OpenedDraft } from "@/lib/course/authoring/drafts";
import type { Use } from "@/lib/course/authoring/uses";
import { deleteOwnProblem, takeLatestVersion } from "../actions";

export function Versions({ draft }: { draft: OpenedDraft }): ReactNode {
  const { id, course, versions, uses } = draft;
  return (
    <div className="columns">
      <section className="card">
        <h2>Assignments</h2>
        {uses.length === 0 && (
          <p>
            None has this problem. Once it is published, open an{" "}
            <Link href={`/courses/${course.id}`}>assignment</Link> and add it from the library.
          </p>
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
      </section>
      <section className="card">
        <h2>Versions and files</h2>
        <ul className="editor-rows">
          <li>
            <span>The draft</span>
            <a href={`/editor/${id}/export`} download aria-label="Export the draft">
              Export
            </a>
          </li>
          {versions.map(({ number, publishedAt }) => (
            <li key={number}>
              <span>
                Version {number}, <When time={publishedAt} course={course} />
              </span>
              <a
                href={`/editor/${id}/export?version=${number}`}
                download
                aria-label={`Export version ${number}`}
              >
                Export
              </a>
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
