import type { ReactNode } from "react";
import { Maths } from "@/app/_components/html";
import { ReadAs, VerdictBadge } from "@/app/_components/problem/verdict";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import type { CourseHeading } from "@/lib/course/heading";
import type { SubmissionView } from "@/lib/course/work/history";

interface HistoryProps {
  heading: string;
  course: CourseHeading;
  submissions: SubmissionView[];
}

export function History({ heading, course, submissions }: HistoryProps): ReactNode {
  if (submissions.length === 0) return null;
  return (
    <section>
      <h2>{heading}</h2>
      {submissions.map(({ number, submittedAt, answers }, index) => (
        <details key={submissions.length - index} className="submission">
          <summary>
            <strong>Submission {number}</strong> <When time={submittedAt} course={course} />
          </summary>
          <Table label={`Submission ${number}`} stacks>
            <thead>
              <tr>
                <th scope="col">Part</th>
                <th scope="col">You typed</th>
                <th scope="col">Read as</th>
                <th scope="col">Verdict</th>
              </tr>
            </thead>
            <tbody>
              {answers.map(({ part, symbol, text, readAs, verdict, message, usedAttempt }) => (
                <tr key={part}>
                  <th scope="row">
                    <Maths html={symbol} />
                  </th>
                  <td data-label="You typed">
                    <code>{text}</code>
                  </td>
                  <td data-label="Read as">
                    <ReadAs readAs={readAs} />
                  </td>
                  <td className="wraps">
                    <VerdictBadge verdict={verdict} /> {verdict !== "correct" && message}
                    {!usedAttempt && <small>No attempt was used.</small>}
                  </td>
                </tr>
              ))}
            </tbody>
          </Table>
        </details>
      ))}
    </section>
  );
}
