import type { ReactNode } from "react";
import { RequestThread } from "@/app/_components/review/request-thread";
import { When } from "@/app/_components/when";
import type { Worksheet } from "@/lib/course/work/worksheet";
import { AskForReview } from "./ask-for-review";

export function RegradeNotices({ course, reviews }: Worksheet): ReactNode {
  return reviews?.regrades.map(({ id, reason, startedAt }) => (
    <p key={id} className="notice">
      This problem was marked again on <When time={startedAt} course={course} />: <q>{reason}</q>
    </p>
  ));
}

export function ReviewSection({ id, course, parts, reviews }: Worksheet): ReactNode {
  const requests = reviews?.requests ?? [];
  return (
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
  );
}
