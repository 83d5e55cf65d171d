import type { ReactNode } from "react";
import { SelectField, TextArea } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { RequestThread } from "@/app/_components/review/request-thread";
import { When } from "@/app/_components/when";
import type { Worksheet } from "@/lib/course/work/worksheet";
import { askForReview } from "../actions";

export function RegradeNotices({ course, reviews }: Worksheet): ReactNode {
  return reviews?.regrades.map(({ id, reason, startedAt }) => (
    <p key={id} className="notice">
      This problem was marked again on <When time={startedAt} course={course} />: <q>{reason}</q>
    </p>
  ));
}

export function ReviewSection({ id, course, parts, reviews }: Worksheet): ReactNode {
  if (!reviews) return null;
  const { requests, openParts } = reviews;
  if (requests.length + openParts.length === 0) return null;
  const choices = parts.filter((part) => openParts.includes(part.id));
  const firstWrong = choices.find(({ latest }) => latest?.verdict !== "correct");
  return (
    <section id="review" className="own-reviews" aria-label="Review">
      {requests.length > 0 && (
        <>
          <h2>Your requests for review</h2>
          <div className="card">
            <RequestThread {...{ course, requests, parts }} asker="You" />
          </div>
        </>
      )}
      {choices.length > 0 && (
        <details key={requests.length}>
          <summary>Ask for a review of a part</summary>
          <div className="card form-width">
            <Form action={askForReview} values={{ problemId: id }} submit="Send request">
              <SelectField
                name="part"
                label="Part"
                defaultValue={firstWrong?.id}
                options={choices.map((part) => [part.id, part.label] as const)}
              />
              <TextArea
                name="message"
                label="Why is the mark wrong?"
                rows={4}
                hint="Staff see your numbers and answers with this, so give only your working. Their reply will show here."
              />
            </Form>
          </div>
        </details>
      )}
    </section>
  );
}
