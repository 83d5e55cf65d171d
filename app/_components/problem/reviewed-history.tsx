import type { ReactNode } from "react";
import { Maths } from "@/app/_components/html";
import { ReadAs, VerdictBadge } from "@/app/_components/problem/verdict";
import { WholeNumbers } from "@/app/_components/review/whole-numbers";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import type { ReviewedAnswer, ReviewedRound } from "@/lib/course/grades/review";
import type { CourseHeading } from "@/lib/course/heading";

interface ReviewedHistoryProps {
  course: CourseHeading;
  round: ReviewedRound;
}

export function ReviewedHistory({ course, round }: ReviewedHistoryProps): ReactNode {
  if (round.history.length === 0) return <p className="empty">Opened, with nothing submitted.</p>;
  return round.history.map(({ number, submittedAt, answers, departure }) => (
    <details key={number} className="submission" open>
      <summary>
        <strong>Submission {number}</strong> <When time={submittedAt} course={course} />
        {departure && (
          <span className="departure-note">
            First leaves the solution at <Maths html={departure} />
          </span>
        )}
      </summary>
      <AnswerTable label={`Submission ${number}`} answers={answers} />
    </details>
  ));
}

export function AnswerTable(props: { label: string; answers: ReviewedAnswer[] }): ReactNode {
  const { label, answers } = props;
  return (
    <Table label={label} stacks>
      <thead>
        <tr>
          <th scope="col">Part</th>
          <th scope="col">Typed</th>
          <th scope="col">Read as</th>
          <th scope="col">Reference</th>
          <th scope="col">Verdict</th>
        </tr>
      </thead>
      <tbody>
        {answers.map((answer, index) => (
          <AnswerRow key={index} answer={answer} />
        ))}
      </tbody>
    </Table>
  );
}

function AnswerRow({ answer }: { answer: ReviewedAnswer }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <Maths html={answer.symbol} />
        <small>{answer.label}</small>
      </th>
      <td data-label="Typed">
        <code>
          <WholeNumbers text={answer.text} />
        </code>
      </td>
      <td data-label="Read as">
        {typeof answer.readAs === "string" ? (
          <WholeNumbers text={answer.readAs} />
        ) : (
          <ReadAs readAs={answer.readAs} />
        )}
      </td>
      <td data-label="Reference">
        <Maths html={answer.reference} />
        <small>{answer.tolerance}</small>
      </td>
      <td className="wraps">
        <VerdictBadge verdict={answer.verdict} />{" "}
        {answer.slip && <strong>{answer.slip.title}</strong>}
        {answer.verdict !== "correct" && <small>{answer.message}</small>}
        {answer.isCounted && <small>This answer counts.</small>}
        {!answer.usedAttempt && <small>No attempt was used.</small>}
      </td>
    </tr>
  );
}
