import type { ReactNode } from "react";
import type { AnswerView, Verdict } from "@/lib/course/work/history";
import { Maths } from "../html";

export const VERDICT_NAMES: Record<Verdict, string> = {
  correct: "Correct",
  carried: "Error carried forward",
  incorrect: "Incorrect",
  invalid: "Could not be read",
  held: "Submitted",
};

/** Words and a shape as well as a colour. */
export function VerdictBadge({ verdict, times }: { verdict: Verdict; times?: number }): ReactNode {
  const name = VERDICT_NAMES[verdict];
  return (
    <span className={`verdict verdict-${verdict}`}>
      {times === undefined ? name : `${times} ${name.toLowerCase()}`}
    </span>
  );
}

export function ReadAs({ readAs }: Pick<AnswerView, "readAs">): ReactNode {
  if (readAs === null) return "–";
  return typeof readAs === "string" ? readAs : <Maths html={readAs} />;
}
