import type { ReactNode } from "react";
import { formatEarned, formatScore } from "@/lib/course/rules/score-text";
import type { ScoreView } from "@/lib/course/work/history";

export function OverrideNote({ score }: { score: ScoreView | null }): ReactNode {
  if (!score?.override) return null;
  const automatic = formatEarned({ earned: score.automatic, possible: score.possible });
  return (
    <p className="notice">
      {score.override.author} changed this score from {automatic} to {formatScore(score)}:{" "}
      <q>{score.override.reason}</q>
    </p>
  );
}
