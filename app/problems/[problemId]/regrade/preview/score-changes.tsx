import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { Table } from "@/app/_components/table";
import type { ScoreChange } from "@/lib/course/regrade/preview";
import { formatEarned, formatPoints } from "@/lib/course/rules/score-text";

interface ScoreChangesProps {
  heading: string;
  problemId: string;
  changes: ScoreChange[];
}

export function ScoreChanges({ heading, problemId, changes }: ScoreChangesProps): ReactNode {
  return (
    <section className="long-table">
      <h2>{heading}</h2>
      {changes.length === 0 ? (
        <p className="empty">Nobody.</p>
      ) : (
        <Table label={heading}>
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col" className="number">
                Score
              </th>
              <th scope="col" className="number">
                Change
              </th>
            </tr>
          </thead>
          <tbody>
            {changes.map(({ memberId, name, before, after, gain, hasOverride }) => (
              <tr key={memberId}>
                <th scope="row">
                  <Link href={`/problems/${problemId}/students/${memberId}`}>{name}</Link>
                  {hasOverride && <small>Keeps an override</small>}
                </th>
                <td className="number">
                  {formatEarned(before)} to {formatEarned(after)}
                </td>
                <td className={`number strong ${gain > 0 ? "gain" : "loss"}`}>
                  {gain > 0 ? "+" : "−"}
                  {formatPoints(Math.abs(gain))}
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </section>
  );
}
