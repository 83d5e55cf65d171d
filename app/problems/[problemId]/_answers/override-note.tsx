import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { formatEarned, formatScore } from "@/lib/course/rules/score-text";
import type { ScoreView } from "@/lib/course/work/history";

export function OverrideNote({ score }: { score: ScoreView | null }): ReactNode {
  if (!score?.override) return null;
  const automatic = formatEarned({ earned: score.automatic, possible: score.possible });
  return (
    <p className="notice">
      {score.override.author} set this score to {formatScore(score)}, in place of the automatic{" "}
      {automatic}. <Link href="#score-changes">See why</Link>
    </p>
  );
}
