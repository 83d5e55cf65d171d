"use client";

import type { ReactNode } from "react";
import { SelectField, TextArea } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { askForReview } from "../actions";
import { useProgress } from "./live-progress";

/** The children are the requests that have been made. */
export function AskForReview(props: {
  problemId: string;
  asked: number;
  children: ReactNode;
}): ReactNode {
  const { problemId, asked, children } = props;
  const { parts, reviews } = useProgress().progress;
  const choices = parts.filter((part) => reviews?.openParts.includes(part.id));
  if (asked + choices.length === 0) return null;
  const firstWrong = choices.find(({ latest }) => latest?.verdict !== "correct");
  return (
    <section id="review" className="own-reviews" aria-label="Review">
      {children}
      {choices.length > 0 && (
        <details key={asked}>
          <summary>Ask for a review of a part</summary>
          <div className="card form-width">
            <Form action={askForReview} values={{ problemId }} submit="Send request">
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
