import { use, useLayoutEffect } from "react";
import type { Fields } from "@/lib/service/input";
import { FormContext } from "./context";
import type { Fit } from "./edits";
import { useFromEdits } from "./use-edits";

export interface FieldState {
  value: string;
  change: (value: string) => void;
  /** What someone else has saved here since the user began to change it. */
  theirs: string | undefined;
  discard: () => void;
}

/** What a field of the form shows now, for what depends on it. `saved` is the page's value. */
export function useFieldValue(name: string, saved = ""): string {
  return useFromEdits(use(FormContext).edits, (edits) => edits.valueOf(name)) ?? saved;
}

/** The same for several fields. */
export function useFieldValues(names: string[], saved: Fields): Fields {
  // As text, since React needs what has not changed to compare equal.
  const changed = useFromEdits(use(FormContext).edits, (edits) =>
    JSON.stringify(Object.fromEntries(names.map((name) => [name, edits.valueOf(name)]))),
  );
  return { ...saved, ...JSON.parse(changed ?? "{}") };
}

/** Makes a control one of the fields that the form keeps. A null `saved` leaves it out. */
export function useField(name: string, saved: string | null, fit?: Fit): FieldState {
  const form = use(FormContext);
  const edits = saved === null ? null : form.edits;
  const edit = useFromEdits(edits, (all) => all.editOf(name));
  const value = useFieldValue(name, saved ?? "");

  useLayoutEffect(() => edits?.follow(name, saved ?? "", fit));
  useLayoutEffect(() => (): void => edits?.leave(name), [edits, name]);

  const isOvertaken = form.editsRecord && edit !== undefined && edit.base !== saved;
  const newer = isOvertaken ? (saved ?? "") : undefined;
  return {
    value,
    change: (next) => edits?.change(name, next),
    theirs: edit?.isDisputed ? edit.base : newer,
    discard: () => edits?.discard([name]),
  };
}
