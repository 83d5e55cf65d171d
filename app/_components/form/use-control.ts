import { use, useLayoutEffect, useRef } from "react";
import { FormContext } from "./context";
import type { Fit } from "./edits";
import { useFromEdits } from "./use-edits";
import { useField, type FieldState } from "./use-field";

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/**
 * Keeps the control with this id in step with its field. React is not given its value, since it
 * would write over what was typed before the page's script arrived.
 */
export function useControl(id: string, name: string, saved: string | null, fit?: Fit): FieldState {
  const { edits } = use(FormContext);
  const field = useField(name, saved, fit);
  const resets = useFromEdits(edits, (all) => all.resets);
  const seen = useRef<Control>(null);

  useLayoutEffect(() => {
    const control = document.getElementById(id) as Control | null;
    if (!edits || !control || saved === null) return;
    const wasTypedEarly = !seen.current && valueOf(control) !== saved.replace(/\r\n?/g, "\n");
    if (wasTypedEarly) edits.change(name, valueOf(control));
    if (edits.editOf(name) && !seen.current) unfold(control);
    seen.current = control;
    show(control, edits.valueOf(name) ?? saved);
  }, [edits, id, name, saved, field.value, resets]);

  return field;
}

export function valueOf(control: Control): string {
  if (!isCheckbox(control)) return control.value;
  return control.checked ? "on" : "";
}

/** Opens whatever is folded around it. */
export function unfold(element: Element): void {
  const details = element.parentElement?.closest("details");
  if (!details) return;
  details.open = true;
  unfold(details);
}

function show(control: Control, value: string): void {
  if (valueOf(control) === value) return;
  if (isCheckbox(control)) control.checked = value === "on";
  else control.value = value;
}

function isCheckbox(control: Control): control is HTMLInputElement & { type: "checkbox" } {
  return control.type === "checkbox";
}
