import type { ReactNode } from "react";
import { count } from "@/lib/course/rules/words";
import type { LocatedFault } from "@/lib/problem";

/** Words of the file that the forms put differently. */
const WORDS = new Map([
  ["si", "SI"],
  ["us", "US"],
  ["alt", "description"],
  ["explain", "reasoning"],
  ["possible", "what can exist"],
  ["sound", "what is sound"],
]);

function placeOf(path: string): string {
  const keys = path.split(".").map((key) => (/^\d+$/.test(key) ? String(Number(key) + 1) : key));
  const place = keys.map((key) => WORDS.get(key) ?? key).join(" › ") || "the problem";
  return place.charAt(0).toUpperCase() + place.slice(1);
}

/** Focuses the field with this path, or the nearest around it. False if the forms have none. */
export function focusField(path: string): boolean {
  for (const keys = path.split("."); keys.length > 0; keys.pop()) {
    const place = document.querySelector(`[data-path="${CSS.escape(keys.join("."))}"]`);
    const control = place?.querySelector<HTMLElement>("input, textarea, select, button");
    if (!control) continue;
    control.closest("details")?.setAttribute("open", "");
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
  return (
    <div className={faults.length > 0 ? "editor-faults" : undefined}>
      <p className="strong" role="status">
        {faults.length > 0 && `${count(faults.length, "thing")} to put right`}
      </p>
      <ul>
        {faults.map((fault, index) => (
          <li key={index}>
            <button type="button" className="button button-quiet" onClick={() => onChoose(fault)}>
              {placeOf(fault.path)}
            </button>{" "}
            {fault.message}
          </li>
        ))}
      </ul>
    </div>
  );
}
