import { createContext, use } from "react";
import { isFields, valueAt, type Edit, type Path } from "@/lib/course/authoring/editing/document";
import type { Fault } from "@/lib/problem";

/** What the forms know of the problem. Any part of it may be missing, or of the wrong shape. */
export interface Draft {
  id: string;
  data: Record<string, unknown>;
  faults: readonly Fault[];
  offersUs: boolean;
  edit: (...edits: Edit[]) => void;
  /** An edit that offers to be undone, until the next. */
  remove: (...edits: Edit[]) => void;
}

export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = use(DraftContext);
  if (!draft) throw new Error("A form of the editor is outside ProblemForms.");
  return draft;
}

export function namesAt(data: unknown, ...path: Path): string[] {
  const value = valueAt(data, path);
  return isFields(value) ? Object.keys(value) : [];
}

export function indicesAt(data: unknown, ...path: Path): number[] {
  const value = valueAt(data, path);
  return Array.isArray(value) ? [...value.keys()] : [];
}

/** Givens and steps share one set of names, with parts and the columns of tables. */
export function quantityNames(data: unknown): string[] {
  return ["givens", "steps", "parts"].flatMap((section) => namesAt(data, section));
}

export function isWithin(fault: Fault, path: Path): boolean {
  return `${fault.path}.`.startsWith(`${path.join(".")}.`);
}
