import type { ReactNode } from "react";
import { ArchivedNotice } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { openQueue, type Queue } from "@/lib/course/review/queue";
import { formatRelative } from "@/lib/course/rules/course-time";
import { count } from "@/lib/course/rules/words";
import { Filters } from "./filters";
import { queuePath } from "./queue-path";
import { RequestCard } from "./request-card";

const VIEWS = [
  { show: "waiting", text: "Waiting" },
  { show: "answered", text: "Answered" },
] as const;

export default async function QueuePage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const query = await props.searchParams;
  const queue = await load((actor) => openQueue(actor, courseId, query));
  const { course, filter, assignments, sections, total, elsewhere, current, justAnswered } = queue;
  return (
    <>
      <CourseNav course={course} current="Review" />
      <PageHeader
        title="Review"
        actions={
          <>
            <Filters courseId={course.id} {...{ filter, assignments, sections }} />
            <nav className="switcher" aria-label="Requests to show">
              {VIEWS.map(({ show, text }) => (
                <Link
                  key={show}
                  href={queuePath(course.id, { ...filter, show })}
                  aria-current={show === filter.show ? "page" : undefined}
                >
                  {text}
                </Link>
              ))}
            </nav>
          </>
        }
      >
        <span>
          {count(total, "request")} {filter.show}
          {elsewhere > 0 && `, and ${elsewhere} outside this filter`}.
        </span>
        <span className="queue-done" role="status">
          {justAnswered && `Replied to ${justAnswered}.`}
        </span>
      </PageHeader>
      {course.isArchived && <ArchivedNotice />}
      {current ? (
        <div className="beside-list">
          <RequestCard key={current.id} queue={queue} current={current} />
          <Lines {...queue} />
        </div>
      ) : (
        <NoRequest {...queue} />
      )}
    </>
  );
}

function NoRequest({ course, filter, elsewhere }: Queue): ReactNode {
  if (elsewhere > 0) {
    return (
      <p className="empty">
        No request that fits this filter is {filter.show}.{" "}
        <Link href={queuePath(course.id, { ...filter, assignment: "", section: "" })}>
          Show {count(elsewhere, "other request")}
        </Link>
      </p>
    );
  }
  return (
    <p className="empty">
      No request is {filter.show}.{" "}
      {!course.isArchived && "Students ask for a review from the page of the problem."}
    </p>
  );
}

function Lines({ course, filter, lines, total, current }: Queue): ReactNode {
  if (lines.length === 0) return null;
  return (
    <nav aria-label="Requests">
      <ol className="pick-list">
        {lines.map(({ id, student, problem, part, askedAt }) => (
          <li key={id}>
            <Link
              href={queuePath(course.id, filter, { request: id })}
              aria-current={id === current?.id ? "true" : undefined}
            >
              <strong>{student}</strong>
              <small>
                {problem}: {part}
              </small>
              <small>{formatRelative(askedAt, course.now)}</small>
            </Link>
          </li>
        ))}
      </ol>
      {total > lines.length && (
        <p className="footnote">
          The {lines.length} nearest of {total}.
        </p>
      )}
    </nav>
  );
}
