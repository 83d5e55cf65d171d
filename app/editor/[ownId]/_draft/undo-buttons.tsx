import { useEffect, type ReactNode } from "react";
import type { OpenDraft } from "./open-draft";
import type { DraftState } from "./saver";

/** Boxes whose text is not the draft's, which keep the browser's own undo. */
const OTHER_BOXES = "#preview input, .cm-panel input, input[data-half-typed]";

type Step = "undo" | "redo";

/** One undo for the forms and the YAML. It takes over the keys of both. */
export function UndoButtons({ state, draft }: { state: DraftState; draft: OpenDraft }): ReactNode {
  useEffect(() => {
    function take(event: Event, step: Step | null): void {
      if (!step || (event.target instanceof Element && event.target.matches(OTHER_BOXES))) return;
      event.preventDefault();
      event.stopPropagation();
      draft[step]();
    }
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    window.addEventListener("keydown", (event) => take(event, stepOfKey(event)), options);
    window.addEventListener("beforeinput", (event) => take(event, stepOfMenu(event)), options);
    return (): void => stop.abort();
  }, [draft]);

  const button = (step: Step, label: string, sign: string, isPossible: boolean): ReactNode => (
    <button
      type="button"
      aria-label={label}
      title={label}
      aria-disabled={!isPossible}
      onClick={() => draft[step]()}
    >
      {sign}
    </button>
  );
  return (
    <div className="switcher editor-steps" role="group" aria-label="Edits">
      {button("undo", "Undo the last edit", "Undo", state.canUndo)}
      {button("redo", "Redo the edit", "Redo", state.canRedo)}
    </div>
  );
}

function stepOfKey({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): Step | null {
  if (!(ctrlKey || metaKey) || altKey) return null;
  // A keyboard in another alphabet has the shortcut at the Latin letter's place.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace("Key", "");
  if (letter === "Z") return shiftKey ? "redo" : "undo";
  return letter === "Y" && ctrlKey ? "redo" : null;
}

function stepOfMenu({ inputType }: InputEvent): Step | null {
  if (inputType === "historyUndo") return "undo";
  return inputType === "historyRedo" ? "redo" : null;
}
