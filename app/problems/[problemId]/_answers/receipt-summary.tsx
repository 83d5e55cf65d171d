import type { ReactNode } from "react";
import { VERDICT_NAMES } from "@/app/_components/problem/verdict";
import { count } from "@/lib/course/rules/words";
import type { WorksheetPart } from "@/lib/course/work/progress";
import type { Receipt } from "@/lib/course/work/submit";

export function ReceiptSummary({
  receipt,
  parts,
}: {
  receipt: Receipt;
  parts: WorksheetPart[];
}): ReactNode {
  if (receipt.length === 0) return <p>There was nothing new to mark, so no attempt was used.</p>;
  const unread = receipt.filter(({ verdict }) => verdict === "invalid").length;
  const isHeld = receipt.some(({ verdict }) => verdict === "held");
  const correct = receipt.filter(({ verdict }) => verdict === "correct").length;
  const carried = receipt.filter(({ verdict }) => verdict === "carried").length;
  const repeats = receipt.filter((line) => !line.usedAttempt && line.verdict !== "invalid").length;
  return (
    <p>
      {isHeld
        ? `Stored ${count(receipt.length, "answer")}.`
        : `Stored: ${correct} of ${count(receipt.length, "answer")} correct.`}
      {carried > 0 && ` ${carried} carried an earlier error forward.`}
      {unread > 0 && ` ${unread} could not be read.`}
      {repeats > 0 && ` ${count(repeats, "repeated answer")} used no attempt.`}
      {receipt.map(({ part, verdict, message }) => (
        <span key={part} className="screen-reader-only">
          {" "}
          {parts.find(({ id }) => id === part)?.label}: {VERDICT_NAMES[verdict]}.{" "}
          {verdict !== "correct" && message}
        </span>
      ))}
    </p>
  );
}
