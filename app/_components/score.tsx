import type { ReactNode } from "react";
import type { Result } from "@/lib/course/grades/scores";
import type { Score } from "@/lib/course/rules/score";
import { formatEarned, formatScore } from "@/lib/course/rules/score-text";
import { Link } from "./link";

export function ScoreBar({ score }: { score: Score }): ReactNode {
  const percent = score.possible === 0 ? 0 : (100 * score.earned) / score.possible;
  return (
    <span className="score-bar">
      <span>
        <strong>{formatScore(score)}</strong> points
      </span>
      <span className="score-track" aria-hidden>
        <span style={{ width: `${percent}%` }} />
      </span>
    </span>
  );
}

export function ResultBar({ result }: { result: Result }): ReactNode {
  return result.isStarted ? (
    <ScoreBar score={result} />
  ) : (
    <span className="muted">Not started</span>
  );
}

/** A cell of a staff table. `label` says whose score on what, for a screen reader. */
export function ResultCell(props: {
  result: Result | null;
  href: string;
  label: string;
}): ReactNode {
  const { result, href, label } = props;
  if (!result) return <td className="number muted">not drawn</td>;
  const text = result.isStarted ? formatEarned(result) + (result.isOverridden ? "*" : "") : "–";
  return (
    <td className="number">
      <Link
        className="cell-link"
        href={href}
        aria-label={`${result.isStarted ? text : "Not started"}: ${label}`}
      >
        {text}
      </Link>
    </td>
  );
}

export function ResultKey(): ReactNode {
  return <p className="footnote">– not started, which counts as 0. * includes an override.</p>;
}
