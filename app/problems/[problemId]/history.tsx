"use client";

import type { ReactNode } from "react";
import { Maths } from "@/app/_components/html";
import { ReadAs, VerdictBadge } from "@/app/_components/problem/verdict";
import { Table } from "@/app/_components/table";
import { useProgress } from "./live-progress";

interface HistoryProps {
  heading: string;
  of: "history" | "earlierHistory";
}

export function History({ heading, of }: HistoryProps): ReactNode {
  const submissions = useProgress().progress[of];
  if (submissions.length === 0) return null;
  return (
    <section>
      <h2>{heading}</h2>
      {submissions.map(({ number, time, answers }, index) => (
        <details key={submissions.length - index} className="submission">
          <summary>
            <strong>Submission {number}</strong> <time dateTime={time.iso}>{time.text}</time>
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
