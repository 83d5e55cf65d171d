import { useId, useRef, type ReactNode } from "react";
import { isTooLong } from "@/app/_browser/answers/sender";
import { Maths } from "@/app/_components/html";
import { VerdictBadge } from "@/app/_components/problem/verdict";
import { count } from "@/lib/course/rules/words";
import { formatEarned, formatPoints, formatScore } from "@/lib/course/rules/score-text";
import type { AnswerView } from "@/lib/course/work/history";
import type { WorksheetPart } from "@/lib/course/work/progress";
import { prettyUnit } from "@/lib/quantity";
import { BoxNotes, type BoxNotesProps } from "./box-notes";
import type { Sheet } from "./answer-form";
import { OverrideNote } from "./override-note";
import { ReadingLine, useReading, type Reading } from "./readings";

interface AnswerBoxProps extends BoxNotesProps {
  isOpen: boolean;
  isReady: boolean;
}

export function AnswerBox(props: AnswerBoxProps): ReactNode {
  const { sheet, part, box, isOpen, onChange } = props;
  const { text, isLocked } = box;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const counted = isLocked && !part.counted?.isForEarlierNumbers ? part.counted : null;
  const marked = [part.latest, counted].find((answer) => answer?.text === text) ?? null;
  const live = useReading(sheet, part, marked?.readAs ? "" : text);
  const reading: Reading = marked?.readAs ? { kind: "read", readAs: marked.readAs } : live;
  const isReadable = reading.kind === "read" || reading.kind === "unknown";
  const unit = sheet.printUnits ? prettyUnit(part.unit) : "";

  function choose(choice: string): void {
    onChange(choice);
    input.current?.focus();
  }

  return (
    <li className="answer" data-part={part.id} data-verdict={marked?.verdict}>
      <div className="answer-head">
        <label htmlFor={id}>{part.label}</label>
        {part.score && <span className="muted">{formatScore(part.score)}</span>}
      </div>
      <div className="answer-line">
        <span className="answer-symbol">
          <Maths html={part.symbol} /> =
        </span>
        <input
          ref={input}
          id={id}
          value={text}
          onChange={(event) => onChange(event.target.value)}
          readOnly={isLocked || !props.isReady}
          placeholder={isLocked ? "" : placeholderFor(part, sheet)}
          aria-describedby={`${id}-unit ${id}-notes`}
          aria-invalid={isTooLong(text) || marked?.verdict === "invalid"}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
        />
        <span id={`${id}-unit`} hidden={!unit}>
          {unit}
        </span>
      </div>
      <div id={`${id}-notes`} className="answer-notes">
        <div className="reading" aria-live="polite">
          <ReadingLine reading={reading} onChoose={isLocked ? null : choose} />
        </div>
        <BoxNotes {...props} isReadable={isReadable} />
        {marked && <Feedback answer={marked} isInBox />}
        {part.latest && part.latest !== marked && <Feedback answer={part.latest} isInBox={false} />}
        {part.score?.explanation && <p className="feedback">{part.score.explanation}</p>}
        <OverrideNote score={part.score} />
        <p className="answer-rules">
          {part.kind === "number" ? `Marked ${part.tolerance}.` : "Any equivalent form is right."}{" "}
          {isOpen && sheet.hasAttempts && attemptsOf(part)} {!isLocked && ceilingOf(part)}
        </p>
      </div>
    </li>
  );
}

function Feedback({ answer, isInBox }: { answer: AnswerView; isInBox: boolean }): ReactNode {
  // In an exam, the box's notes say whether the earlier answer counts.
  if (answer.verdict === "held" && !isInBox) return null;
  // The reading line above already gives an unreadable answer's cause.
  const message = answer.verdict === "invalid" ? "No attempt was used." : answer.message;
  return (
    <p className="feedback">
      {!isInBox && <span className="muted">You last sent “{answer.text}”: </span>}
      <VerdictBadge verdict={answer.verdict} /> {answer.verdict !== "correct" && message}
    </p>
  );
}

function placeholderFor(part: WorksheetPart, sheet: Sheet): string {
  if (part.kind === "formula") return `formula in ${part.variables.join(", ")}`;
  return sheet.printUnits || part.unit === "" ? "number" : "number and unit";
}

function ceilingOf({ stakes, score }: WorksheetPart): string {
  if (!stakes || !score) return "";
  const most = formatEarned({ earned: stakes.ifRight, possible: score.possible });
  return most === formatPoints(score.possible) ? "" : `A right answer now gives it ${most}.`;
}

function attemptsOf({ attemptsLeft, isClosed, latest }: WorksheetPart): string {
  if (latest?.verdict === "correct" || (isClosed && attemptsLeft !== 0)) return "";
  if (attemptsLeft === null) return "Unlimited attempts.";
  return attemptsLeft === 0 ? "No attempts left." : `${count(attemptsLeft, "attempt")} left.`;
}
