import { useEffect, useRef, type ReactNode } from "react";
import { count } from "@/lib/course/rules/words";
import { PICTURE_DATA } from "@/lib/course/authoring/editing/picture-data";

interface ComparedTextProps {
  label: string;
  text: string;
  draft: string;
}

/** Another text of the problem, with a mark on each line that the draft does not have. */
export function ComparedText({ label, text, draft }: ComparedTextProps): ReactNode {
  const frame = useRef<HTMLPreElement>(null);
  const [lines, draftLines] = [text.split("\n"), draft.split("\n")];
  const isMarked = absentFrom(draftLines, lines);
  const marked = isMarked.filter(Boolean).length;
  const missing = absentFrom(lines, draftLines).filter(Boolean).length;

  useEffect(() => {
    const first = frame.current?.querySelector("mark");
    frame.current?.scrollTo({ top: (first?.offsetTop ?? 0) - 60 });
  }, [text]);

  return (
    <>
      <p className="field-hint">
        {text === draft
          ? "It is the same as your draft."
          : `It has ${count(marked, "marked line")} that your draft lacks, and lacks ${missing} that your draft has.`}
      </p>
      <pre ref={frame} className="editor-compared" role="group" aria-label={label} tabIndex={0}>
        {lines.map((line, index) => {
          const shown = `${line.replace(PICTURE_DATA, "(picture data)")}\n`;
          return isMarked[index] ? <mark key={index}>{shown}</mark> : shown;
        })}
      </pre>
    </>
  );
}

function absentFrom(others: string[], lines: string[]): boolean[] {
  const known = new Set(["", ...others]);
  return lines.map((line) => !known.has(line));
}
