import type { ReactNode } from "react";
import { TextArea } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import type { Review } from "@/lib/course/grades/review";
import { mayIn } from "@/lib/course/rules/permissions";
import { giveNewNumbers } from "./new-numbers-action";

export function NewNumbersCard({ review }: { review: Review }): ReactNode {
  const { id, course, assignment, student, rounds } = review;
  const hasOwnNumbers = student.isStudent && assignment.kind !== "practice" && rounds.length > 0;
  if (!hasOwnNumbers || !mayIn(course, "mark")) return null;
  if (student.isOutOfTime) return <NeedsExtension review={review} />;
  return (
    <details key={student.id}>
      <summary>Give them new numbers</summary>
      <Form
        action={giveNewNumbers}
        values={{ problemId: id, memberId: student.id, seen: String(rounds.length) }}
        submit="Give new numbers"
        look="plain"
        confirm={`Give ${student.name} new numbers? This cannot be undone.`}
        clearOnSuccess
      >
        <p className="muted">
          {assignment.kind === "exam"
            ? "Their drafts are submitted first. What they have answered counts until they answer that part again, and their clock keeps running."
            : "They get all their attempts again, and what they have answered still counts. Where the last answer counts, a new one replaces it. A draft that they have not submitted is not marked."}
        </p>
        <TextArea
          name="reason"
          label="Why they get new numbers"
          rows={2}
          hint="Logged, and shown to the student."
        />
      </Form>
    </details>
  );
}

function NeedsExtension({ review: { course, assignment } }: { review: Review }): ReactNode {
  return (
    <details>
      <summary>Give them new numbers</summary>
      <p className="muted">
        Their time for this is over, so they could not answer new numbers.{" "}
        {mayIn(course, "manage") ? (
          <Link href={`/assignments/${assignment.id}/extensions`}>
            Give them an extension first
          </Link>
        ) : (
          "Ask an instructor to give them an extension first"
        )}
        .
      </p>
    </details>
  );
}
