import type { ReactNode } from "react";
import type { CourseHeading } from "@/lib/course/heading";
import type { RequestView } from "@/lib/course/review/requests";
import { Link } from "../link";
import { When } from "../when";

interface RequestThreadProps {
  course: CourseHeading;
  requests: RequestView[];
  parts: { id: string; label: string }[];
  asker: string;
  linksToQueue?: boolean;
}

export function RequestThread(props: RequestThreadProps): ReactNode {
  const { course, requests, parts, asker, linksToQueue } = props;
  return (
    <ol className="thread">
      {requests.map(({ id, part, message, askedAt, reply }) => (
        <li key={id}>
          <p className="thread-head">
            <span>
              {asker} asked about <strong>{parts.find(({ id }) => id === part)?.label}</strong>
            </span>
            <When time={askedAt} course={course} />
            {!reply && <span className="badge badge-late">Waiting for a reply</span>}
            {!reply && linksToQueue && (
              <Link href={`/courses/${course.id}/review?request=${id}`}>Reply</Link>
            )}
          </p>
          <blockquote>{message}</blockquote>
          {reply && (
            <div className="thread-reply">
              <p className="thread-head">
                <span>{reply.author} replied</span>
                <When time={reply.repliedAt} course={course} />
              </p>
              <blockquote>{reply.text}</blockquote>
            </div>
          )}
        </li>
      ))}
    </ol>
  );
}
