import { type Problem, withSources } from "@/lib/problem";
import { namesSource } from "./carry-messages";
import { GENERAL_SLIPS } from "./general-slips";
import type { PartMark } from "./marks";

/** A short name for staff. An id that the template no longer has stands for itself. */
export function slipTitle(problem: Problem, mistakeId: string): string {
  const own = problem.slips.find(({ id }) => id === mistakeId);
  return own?.title ?? GENERAL_SLIPS.get(mistakeId) ?? mistakeId;
}

/**
 * The name of the first step, or formula part, at which the student left the worked solution.
 * A named slip can place it in a working step that was not asked, and a carried error in an answer
 * that was within its tolerance. Null if every answer is correct.
 */
export function firstDeparture(
  problem: Problem,
  marks: Readonly<Record<string, Pick<PartMark, "verdict" | "mistake" | "message">>>,
): string | null {
  const verdicts = new Map(Object.entries(marks).map(([id, { verdict }]) => [id, verdict]));
  const departures = new Set<string>();
  for (const [id, { verdict, mistake, message }] of Object.entries(marks)) {
    if (verdict !== "incorrect" && verdict !== "carried") continue;
    departures.add(id);
    const slip = problem.slips.find((candidate) => candidate.id === mistake);
    for (const name of withSources(problem, [id])) {
      if (slip?.steps.has(name) && verdicts.get(name) !== "correct") departures.add(name);
      const part = problem.parts.find((candidate) => candidate.id === name);
      if (part && namesSource(message, part)) departures.add(name);
    }
  }
  const order = [...problem.steps.map(({ name }) => name), ...problem.parts.map(({ id }) => id)];
  return order.find((name) => departures.has(name)) ?? null;
}
