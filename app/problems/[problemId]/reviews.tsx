import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { RequestThread } from "@/app/_components/review/request-thread";
import type { Worksheet } from "@/lib/course/work/worksheet";
import { AskForReview } from "./ask-for-review";
import { ScoreChanges } from "./score-changes";

/** Points from the top of the page to the list of changes. */
export function RegradeNotices({ reviews }: Worksheet): ReactNode {
  const latest = reviews?.changes[0];
  if (!latest) return null;
  return (
    <p className="notice">
      {latest.author} reviewed your score on {latest.time.text}.{" "}
      <Link href="#score-changes">See what changed, and why</Link>
    </p>
  );
}

export function ReviewSection({ id, course, parts, reviews }: Worksheet): ReactNode {
  const requests = reviews?.requests ?? [];
  return (
    <>
      <ScoreChanges />
      <AskForReview problemId={id} asked={requests.length}>
        {requests.length > 0 && (
          <>
            <h2>Your requests for review</h2>
            <div className="card">
              <RequestThread {...{ course, requests, parts }} asker="You" />
            </div>
          </>
        )}
      </AskForReview>
    </>
  );
}
