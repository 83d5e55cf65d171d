import { markSheet, type MarkingOptions, type PartMark } from "@/lib/marking";
import type { Problem } from "@/lib/problem";
import type { PastAnswer } from "./attempts";

/** The text of each part's last answer that could be read. `answers` come oldest first. */
export function standingTexts(answers: PastAnswer[]): Map<string, string> {
  const marked = answers.filter(({ verdict }) => verdict !== "invalid");
  return new Map(marked.map(({ part, text }) => [part, text]));
}

/**
 * Marks a sheet that follows earlier answers. An answer that cannot be read replaces nothing, so
 * later parts carry forward from the one that still stands.
 */
export function markOverEarlier(
  problem: Problem,
  shown: Record<string, string>,
  sheet: Record<string, string>,
  earlier: PastAnswer[],
  options: MarkingOptions,
): Record<string, PartMark> {
  const marks = markSheet(problem, shown, sheet, options).parts;
  const unread = Object.entries(marks).filter(([, { verdict }]) => verdict === "invalid");
  if (unread.length === 0) return marks;

  const standIns = [...standingTexts(earlier)].filter(([id]) => marks[id]?.verdict === "invalid");
  if (standIns.length === 0) return marks;
  const readable = { ...sheet, ...Object.fromEntries(standIns) };
  return { ...markSheet(problem, shown, readable, options).parts, ...Object.fromEntries(unread) };
}
