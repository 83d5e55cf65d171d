import { useEffect, useState, type ReactNode } from "react";
import { postJson } from "@/app/_components/form/post-json";
import { Maths } from "@/app/_components/html";
import type { FormulaPreview } from "@/lib/course/work/formula-preview";
import { readAnswer, type DecimalMark } from "@/lib/quantity";

interface NumberReadingProps {
  text: string;
  unit: string;
  decimal: DecimalMark;
  bareNumber: boolean;
  onChoose: (text: string) => void;
}

/** Runs the same reader that the server marks with. */
export function NumberReading({ text, onChoose, ...options }: NumberReadingProps): ReactNode {
  const reading = readAnswer(text, options);
  if (reading.kind === "blank") return null;
  if (reading.kind === "value") return <p>Read as {reading.readAs}</p>;
  return (
    <>
      <p className="reading-fault">{reading.message}</p>
      {reading.choices.map((choice) => (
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

const PAUSE_MS = 250;

export function FormulaReading(props: {
  problemId: string;
  part: string;
  text: string;
}): ReactNode {
  const { problemId, part, text } = props;
  const [preview, setPreview] = useState<FormulaPreview>({ kind: "blank" });

  useEffect(() => {
    if (text.trim() === "") return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const path = `/api/problems/${problemId}/preview`;
      const reply = await postJson<FormulaPreview>(path, { part, text });
      if (isCurrent) setPreview(reply.ok ? reply.data : { kind: "blank" });
    }, PAUSE_MS);
    return (): void => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [problemId, part, text]);

  if (text.trim() === "" || preview.kind === "blank") return null;
  if (preview.kind === "invalid") return <p className="reading-fault">{preview.message}</p>;
  return (
    <p>
      Read as <Maths html={preview.typeset} />
    </p>
  );
}
