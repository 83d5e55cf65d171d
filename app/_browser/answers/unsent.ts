import { useSyncExternalStore } from "react";
import { useIsOffline } from "../connection";
import { subscribeToKept } from "../device-store";
import { typedSheets, unsentOn, type TypedSheet } from "./kept-answers";
import { isTooLong, useTrouble } from "./sender";

/** With no assignment, those of all. */
export function sheetsWithUnsent(assignmentId?: string): TypedSheet[] {
  return typedSheets().filter(
    (sheet) =>
      (assignmentId ?? sheet.assignmentId) === sheet.assignmentId && unsentOn(sheet).length > 0,
  );
}

export function hasTooLong(sheet: TypedSheet): boolean {
  return unsentOn(sheet).some(({ text }) => isTooLong(text));
}

/** "problem 2", "problems 1 and 3", or nothing. */
export function nameProblems(sheets: TypedSheet[]): string {
  const numbers = [...new Set(sheets.map(({ number }) => number))].sort((a, b) => a - b);
  if (numbers.length === 0) return "";
  const list = new Intl.ListFormat("en-GB").format(numbers.map(String));
  return `${numbers.length === 1 ? "problem" : "problems"} ${list}`;
}

/** Sending has failed, so what is unsent is more than a moment's typing. */
export function useIsStuck(): boolean {
  const [trouble, isOffline] = [useTrouble(), useIsOffline()];
  return trouble !== null || isOffline;
}

/** Names the problems whose answers are held up on this device. */
export function useHeldUpProblems(assignmentId?: string): string {
  const isStuck = useIsStuck();
  return useSyncExternalStore(
    subscribeToKept,
    () => nameProblems(sheetsWithUnsent(assignmentId).filter((one) => isStuck || hasTooLong(one))),
    () => "",
  );
}
