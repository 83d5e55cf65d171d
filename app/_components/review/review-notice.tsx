import { Fragment, type ReactNode } from "react";
import { load } from "@/app/_server/page";
import { reviewNotices } from "@/lib/course/review/notices";
import { count } from "@/lib/course/rules/words";
import { Link } from "../link";

export async function ReviewNotice({ courseId }: { courseId: string }): Promise<ReactNode> {
  const { waiting, replies, changes } = await load((actor) => reviewNotices(actor, courseId));
  if (waiting > 0) {
    return (
      <p className="notice">
        Waiting for a reply:{" "}
        <Link href={`/courses/${courseId}/review`}>{count(waiting, "request")} for review</Link>.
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
