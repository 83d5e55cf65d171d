import type { ReactNode } from "react";
import { SelectField, TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { ScoreBar } from "@/app/_components/score";
import { When } from "@/app/_components/when";
import { overrideScore } from "@/app/problems/actions";
import type { Review } from "@/lib/course/grades/review";
import { formatPoints, formatScore } from "@/lib/course/rules/score-text";

export function ScoreCard({ review }: { review: Review }): ReactNode {
  return (
    <section className="card">
      <div className="section-header">
        <h2>Score</h2>
        <ScoreBar score={review.score} />
      </div>
      <dl className="part-scores">
        {review.parts.map(({ id, label, score }) => (
          <div key={id}>
            <dt>
              {label}
              {score.explanation && <small> {score.explanation}</small>}
            </dt>
            <dd>
              {score.override && <span className="badge">Overridden</span>} {formatScore(score)}
            </dd>
          </div>
        ))}
      </dl>
      {review.overrides.map(({ label, percent, isFloor, reason, author, createdAt }, index) => (
        <p key={index} className="notice">
          <strong>{label}</strong>:{" "}
          {percent === null
            ? "automatic mark restored"
            : `set to ${isFloor ? "at least " : ""}${formatPoints(percent)}%`}{" "}
          by {author}, <When time={createdAt} course={review.course} />. <q>{reason}</q>
        </p>
      ))}
      {review.student.isStudent && <OverrideForm review={review} />}
    </section>
  );
}

function OverrideForm({ review }: { review: Review }): ReactNode {
  const { id, student, parts, overrides } = review;
  return (
    <>
      <h3>Override</h3>
      <Form
        key={student.id}
        action={overrideScore}
        values={{ problemId: id, memberId: student.id, seen: String(overrides.length) }}
        submit="Save override"
        clearOnSuccess
      >
        <div className="field-row">
          <SelectField
            name="part"
            label="Applies to"
            options={[
              ["", "The whole problem"],
              ...parts.map(({ id, label }) => [id, label] as const),
            ]}
          />
          <TextField
            name="points"
            label="Points"
            inputMode="decimal"
            autoComplete="off"
            hint={overrides.length > 0 && "Empty restores the automatic mark."}
          />
        </div>
        <TextArea name="reason" label="Reason" rows={2} hint="Logged, and shown to the student." />
      </Form>
    </>
  );
}
