import { Fragment, type ReactNode } from "react";
import { load } from "@/app/_server/page";
import type { CourseHeading } from "@/lib/course/heading";
import { reviewNotices } from "@/lib/course/review/notices";
import { mayIn } from "@/lib/course/rules/permissions";
import { count } from "@/lib/course/rules/words";
import { Link } from "../link";

export async function ReviewNotice({ course }: { course: CourseHeading }): Promise<ReactNode> {
  const { waiting, replies, changes } = await load((actor) => reviewNotices(actor, course.id));
  if (waiting > 0 && mayIn(course, "mark")) {
    return (
      <p className="notice">
        Waiting for a reply:{" "}
        <Link href={`/courses/${course.id}/review`}>{count(waiting, "request")} for review</Link>.
      </p>
    );
  }
  return (
    <>
      {replies.map(({ problemId, title }) => (
        <p key={problemId} className="notice">
          You have a reply about <Link href={`/problems/${problemId}#review`}>{title}</Link>.
        </p>
      ))}
      {changes.length > 0 && (
        <p className="notice">
          Staff have reviewed your score on{" "}
          {changes.map(({ problemId, title }, index) => (
            <Fragment key={problemId}>
              {index > 0 && ", "}
              <Link href={`/problems/${problemId}#score-changes`}>{title}</Link>
            </Fragment>
          ))}
          .
        </p>
      )}
    </>
  );
}
