import { markSheet, type MarkingOptions, type PartMark } from "@/lib/marking";
import type { Problem } from "@/lib/problem";
import type { PastAnswer } from "./attempts";
import { standingAnswer, type CountingRule } from "./counted";

/** The text of each part's standing answer. `answers` come oldest first. */
export function standingTexts(rule: CountingRule, answers: PastAnswer[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const part of new Set(answers.map((answer) => answer.part))) {
    const standing = standingAnswer(rule, part, answers);
    if (standing) texts.set(part, standing.text);
  }
  return texts;
}

/**
 * Marks a sheet that follows earlier answers. An answer that cannot be read replaces nothing, so
 * later parts carry forward from the one that still stands.
 */
export function markOverEarlier(
  problem: Problem,
  shown: Record<string, string>,
  sheet: Record<string, string>,
  standing: Map<string, string>,
  options: MarkingOptions,
): Record<string, PartMark> {
  const marks = markSheet(problem, shown, sheet, options).parts;
  const unread = Object.entries(marks).filter(([, { verdict }]) => verdict === "invalid");
  if (unread.length === 0) return marks;

  const standIns = [...standing].filter(([id]) => marks[id]?.verdict === "invalid");
  if (standIns.length === 0) return marks;
  const readable = { ...sheet, ...Object.fromEntries(standIns) };
  return { ...markSheet(problem, shown, readable, options).parts, ...Object.fromEntries(unread) };
}
