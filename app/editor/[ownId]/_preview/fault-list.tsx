import type { ReactNode } from "react";
import { isUnfinished } from "@/lib/course/authoring/editing/unfinished";
import { count } from "@/lib/course/rules/words";
import type { LocatedFault } from "@/lib/problem";

/** Words of the file that the forms put differently, or leave out. */
const WORDS = new Map([
  ["si", ""],
  ["views", ""],
  ["us", "US"],
  ["alt", "description"],
  ["draw", "elements"],
  ["explain", "reasoning"],
  ["rule", "condition"],
  ["message", "reason"],
  ["possible", "physical limit"],
  ["sound", "design limit"],
]);

function placeOf({ path, line }: LocatedFault): string {
  if (path === "") return line > 1 ? `Line ${line}` : "The problem";
  const keys = path.split(".").map((key) => (/^\d+$/.test(key) ? String(Number(key) + 1) : key));
  const words = keys.map((key) => WORDS.get(key) ?? key).filter((word) => word !== "");
  const place = words.join(" › ");
  return place.charAt(0).toUpperCase() + place.slice(1);
}

/** Focuses the field with this path, or the nearest around it. False if the forms have none. */
export function focusField(path: string): boolean {
  for (const keys = path.split("."); keys.length > 0; keys.pop()) {
    const place = document.querySelector(`[data-path="${CSS.escape(keys.join("."))}"]`);
    const control = place?.querySelector<HTMLElement>("input, textarea, select, button");
    if (!control) continue;
    for (let around: Element | null = control; around; around = around.parentElement) {
      if (around instanceof HTMLDetailsElement) around.open = true;
    }
    control.focus();
    return true;
  }
  return false;
}

interface FaultListProps {
  faults: LocatedFault[];
  onChoose: (fault: LocatedFault) => void;
}

export function FaultList({ faults, onChoose }: FaultListProps): ReactNode {
  const mistakes = faults.filter((fault) => !isUnfinished(fault));
  const unfinished = faults.filter(isUnfinished);
  const link = (fault: LocatedFault): ReactNode => (
    <button type="button" className="button button-quiet" onClick={() => onChoose(fault)}>
      {placeOf(fault)}
    </button>
  );
  return (
    <>
      <div className={mistakes.length > 0 ? "editor-faults" : undefined}>
        <p className="strong" role="status">
          {mistakes.length > 0 && `${count(mistakes.length, "thing")} to put right`}
        </p>
        <ul>
          {mistakes.map((fault, index) => (
            <li key={index}>
              {link(fault)} {fault.message}
            </li>
          ))}
        </ul>
      </div>
      {unfinished.length > 0 && (
        <div className="editor-unfinished">
          <p className="strong">Still to write</p>
          <ul>
            {unfinished.map((fault, index) => (
              <li key={index}>{link(fault)}</li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
