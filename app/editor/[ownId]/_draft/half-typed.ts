// A name becomes part of the draft only once it is whole. Until then it waits on the device.
import { useSyncExternalStore } from "react";
import { keep, readKept, subscribeToKept } from "@/app/_browser/device-store";
import { valueAt, type Path } from "@/lib/course/authoring/editing/document";

interface HalfTyped {
  field: string;
  /** The entry of the problem that the field stands in. */
  within: Path;
  text: string;
}

function storeName(id: string): string {
  return `editor-names.${id}`;
}

function useAllHalfTyped(id: string): HalfTyped[] {
  return useSyncExternalStore(subscribeToKept, () => readKept<HalfTyped[]>(storeName(id))) ?? [];
}

/** Like `useState`, for one field. Null is for nothing typed. */
export function useHalfTyped(
  id: string,
  field: string,
  within: Path,
): [string | null, (text: string | null) => void] {
  const isThis = (name: HalfTyped): boolean =>
    name.field === field && name.within.join(".") === within.join(".");

  function set(text: string | null): void {
    const others = (readKept<HalfTyped[]>(storeName(id)) ?? []).filter((name) => !isThis(name));
    const all = text === null ? others : [...others, { field, within, text }];
    keep(storeName(id), all.length > 0 ? all : null);
  }

  return [useAllHalfTyped(id).find(isThis)?.text ?? null, set];
}

/** Those whose field the forms still have. */
export function useHalfTypedNames(id: string, data: unknown): string[] {
  return useAllHalfTyped(id)
    .filter(({ within, text }) => text !== "" && valueAt(data, within) !== undefined)
    .map(({ text }) => text);
}
