import type { ReactNode } from "react";
import { ScoreHistory } from "@/app/_components/review/score-history";
import { ScoreBar } from "@/app/_components/score";
import type { Review } from "@/lib/course/grades/review";
import { formatScore } from "@/lib/course/rules/score-text";
import { OverrideForm, type OverrideTarget } from "./override-form";

export function ScoreCard({ review }: { review: Review }): ReactNode {
  const { course, student, changes } = review;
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
      {changes.length > 0 && (
        <>
          <h3>Changes, as the student sees them</h3>
          <ScoreHistory events={changes} />
        </>
      )}
      {student.isStudent && !course.isArchived && (
        <>
          <h3>Override</h3>
          <OverrideForm
            key={student.id}
            problemId={review.id}
            memberId={student.id}
            seen={review.seen}
            targets={targetsOf(review)}
          />
        </>
      )}
    </section>
  );
}

function targetsOf({ score, parts, requests }: Review): OverrideTarget[] {
  const waiting = requests.filter(({ reply }) => !reply);
  return [{ id: "", label: "The whole problem", score }, ...parts].map(({ id, label, score }) => ({
    part: id,
    label,
    score: { earned: score.earned, possible: score.possible },
    isOverridden: score.override !== null,
    waiting: waiting.filter(({ part }) => id === "" || part === id).length,
  }));
}
