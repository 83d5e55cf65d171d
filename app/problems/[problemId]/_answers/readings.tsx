import { useEffect, useState, type ReactNode } from "react";
import { useIsOffline } from "@/app/_browser/connection";
import { postJson } from "@/app/_components/form/post-json";
import { ReadAs } from "@/app/_components/problem/verdict";
import type { FormulaPreview } from "@/lib/course/work/formula-preview";
import type { AnswerView } from "@/lib/course/work/history";
import type { WorksheetPart } from "@/lib/course/work/progress";
import { readAnswer, type Choice } from "@/lib/quantity";
import type { Sheet } from "./answer-form";

const PAUSE_MS = 250;

/** A formula is read by the server, and is `unknown` until that has answered. */
export type Reading =
  | { kind: "blank" | "unknown" }
  | { kind: "invalid"; message: string; choices: Choice[] }
  | { kind: "read"; readAs: AnswerView["readAs"] };

/** Runs the same reader that the server marks with. */
export function useReading(sheet: Sheet, part: WorksheetPart, text: string): Reading {
  const isAsked = part.kind === "formula" && text.trim() !== "";
  const preview = useFormulaPreview(sheet.address.problemId, part.id, isAsked ? text : null);
  if (part.kind === "formula") {
    if (!isAsked) return { kind: "blank" };
    if (!preview) return { kind: "unknown" };
    return preview.kind === "formula" ? { kind: "read", readAs: preview.typeset } : preview;
  }
  const options = { unit: part.unit, decimal: sheet.decimal, bareNumber: sheet.printUnits };
  const reading = readAnswer(text, options);
  return reading.kind === "value" ? { kind: "read", readAs: reading.readAs } : reading;
}

function useFormulaPreview(
  problemId: string,
  part: string,
  text: string | null,
): FormulaPreview | null {
  const [preview, setPreview] = useState<FormulaPreview | null>(null);
  const isOffline = useIsOffline();

  useEffect(() => {
    if (text === null || isOffline) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const path = `/api/problems/${problemId}/preview`;
      const reply = await postJson<FormulaPreview>(path, { part, text });
      if (isCurrent) setPreview(reply.ok ? reply.data : null);
    }, PAUSE_MS);
    return (): void => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [problemId, part, text, isOffline]);

  return isOffline ? null : preview;
}

export function ReadingLine(props: {
  reading: Reading;
  /** Null in a locked box. */
  onChoose: ((text: string) => void) | null;
}): ReactNode {
  const { reading, onChoose } = props;
  if (reading.kind === "read") {
    return (
      <p>
        Read as <ReadAs readAs={reading.readAs} />
      </p>
    );
  }
  if (reading.kind !== "invalid") return null;
  return (
    <>
      <p className="reading-fault">{reading.message}</p>
      {onChoose &&
        reading.choices.map((choice) => (
          <button
            key={choice.text}
            type="button"
            className="button button-plain"
            onClick={() => onChoose(choice.text)}
          >
            {choice.label}
          </button>
        ))}
    </>
  );
}
