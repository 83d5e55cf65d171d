import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { AssignedProblem } from "@/lib/db/client";
import type { Part, Problem } from "@/lib/problem";
import { DIMENSIONLESS, sameDimension, type Dimension } from "@/lib/quantity";
import { applyEdit } from "@/lib/service/edit";
import { ConflictError, InputError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { readTolerances, toleranceFields } from "../assignments/problem-form";
import { loadVersion } from "../assignments/versions";
import { newerVersionOf } from "../authoring";

const markingSchema = z.object({
  versionId: z.string(),
  tolerance: z.string(),
  partTolerances: z.record(z.string(), z.string()),
  droppedParts: z.array(z.string()).transform((parts) => parts.toSorted()),
});

/** The settings of an assigned problem that only a regrade changes once it has been answered. */
export type Marking = z.infer<typeof markingSchema>;

/** From an assigned problem, or from either side of a stored regrade. */
export function markingOf(stored: unknown): Marking {
  return markingSchema.parse(stored);
}

export function isSameMarking(a: Marking, b: Marking): boolean {
  return isDeepStrictEqual(a, b);
}

export function dropField(partId: string): string {
  return `drop.${partId}`;
}

export function markingFields(marking: Marking): Fields {
  return {
    version: marking.versionId,
    ...toleranceFields(marking),
    ...Object.fromEntries(marking.droppedParts.map((part) => [dropField(part), "on"])),
  };
}

/** Only the fields that differ, with their `base`, so that they undo no regrade made meanwhile. */
export function changeFields(from: Marking, to: Marking): Fields {
  const [before, after] = [markingFields(from), markingFields(to)];
  const changed = Object.keys({ ...before, ...after }).filter(
    (name) => before[name] !== after[name],
  );
  const pick = (fields: Fields): Fields =>
    Object.fromEntries(changed.map((name) => [name, fields[name] ?? ""]));
  return { ...pick(after), base: JSON.stringify(pick({ ...before, version: "" })) };
}

/** The form names the assigned version by a blank, whichever it is, so that is never disputed. */
function editedFields(assigned: AssignedProblem, input: Fields): Fields {
  try {
    return applyEdit({ ...markingFields(markingOf(assigned)), version: "" }, input);
  } catch (error) {
    if (!(error instanceof ConflictError)) throw error;
    throw new ConflictError(
      error.theirs,
      "Someone else has changed the same setting meanwhile. Preview the regrade again to replace theirs with yours.",
    );
  }
}

/**
 * Reads the regrade form: `version`, `tolerance`, and `tolerance.PART` and `drop.PART`. With a
 * `base`, the fields that it does not name stay as they are now.
 */
export async function readMarking(assigned: AssignedProblem, sent: Fields): Promise<Marking> {
  const input = editedFields(assigned, sent);
  const versionId = sent.version || assigned.versionId;
  if (versionId !== assigned.versionId) await checkVersion(assigned, versionId);
  const problem = await loadVersion(versionId);
  const parts = problem.parts.map(({ id }) => id);
  const droppedParts = parts.filter((part) => input[dropField(part)] === "on");
  if (droppedParts.length === parts.length) {
    throw new InputError({ drop: "Keep at least one part, or set the problem's points to 0." });
  }
  const marking = markingOf({ versionId, droppedParts, ...readTolerances(problem, input) });
  if (isSameMarking(marking, markingOf(assigned))) {
    throw new InputError({ change: "The problem is already marked this way." });
  }
  return marking;
}

async function checkVersion(assigned: AssignedProblem, versionId: string): Promise<void> {
  if (versionId !== (await newerVersionOf(assigned))) {
    throw new InputError({ version: "That is no longer the latest version. Choose again." });
  }
  const [from, to] = [await loadVersion(assigned.versionId), await loadVersion(versionId)];
  const odd = partMissingFrom(to, from) ?? partMissingFrom(from, to);
  if (odd) {
    throw new InputError({
      version: `The latest version adds, removes or changes the part “${odd.label}”, so stored answers cannot be marked against it.`,
    });
  }
}

function dimensionOf(part: Part): Dimension {
  return part.kind === "number" ? part.step.dimension : DIMENSIONLESS;
}

function partMissingFrom(problem: Problem, other: Problem): Part | undefined {
  return other.parts.find((part) => {
    const twin = problem.parts.find(({ id }) => id === part.id);
    return twin?.kind !== part.kind || !sameDimension(dimensionOf(twin), dimensionOf(part));
  });
}

/** What differs, a phrase each. */
export function describeChange(problem: Problem, from: Marking, to: Marking): string[] {
  const phrases: string[] = [];
  if (from.versionId !== to.versionId) phrases.push("another version of the problem");
  if (from.tolerance !== to.tolerance) {
    phrases.push(`tolerance from ${from.tolerance} to ${to.tolerance}`);
  }
  for (const { id, label } of problem.parts) {
    const [was, is] = [from, to].map(
      ({ partTolerances }) => new Map(Object.entries(partTolerances)).get(id) ?? "the usual",
    );
    if (was !== is) phrases.push(`tolerance of “${label}” from ${was} to ${is}`);
    const isDropped = to.droppedParts.includes(id);
    if (isDropped !== from.droppedParts.includes(id)) {
      phrases.push(`“${label}” ${isDropped ? "dropped" : "counted again"}`);
    }
  }
  return phrases;
}
