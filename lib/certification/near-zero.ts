import { toleranceOf } from "@/lib/marking";
import { rework, valueOf } from "@/lib/problem";
import type { Draw, NumberPart, Problem, Values } from "@/lib/problem";
import { formatQuantity } from "@/lib/quantity";
import { quoteGivens, report, type Check, type Sample } from "./check";

/** The most that an answer may magnify a relative change in one given. */
const MOST_MAGNIFICATION = 50;
/** The least size, beside its median size, of an answer that takes both signs. */
const LEAST_SHARE_OF_MEDIAN = 0.01;
const NUDGE = 1e-6;

/** A relative tolerance is unfair on an answer that is zero, or nearly cancels to zero. */
export function checkNearZero({ problem, units, draws }: Sample): Check {
  const parts = problem.parts
    .filter((part) => part.kind === "number")
    .filter((part) => toleranceOf(problem, part, { units }).kind !== "absolute");
  const floors = new Map(parts.map((part) => [part, floorOf(part, draws)]));
  const unfair = draws.flatMap((draw) => {
    const nudged = nudgeGivens(problem, draw.values);
    const part = parts.find(
      (candidate) =>
        Math.abs(valueOf(draw.values, candidate.id)) <= (floors.get(candidate) ?? 0) ||
        magnification(candidate.id, draw.values, nudged) > MOST_MAGNIFICATION,
    );
    return part ? [{ part, draw }] : [];
  });

  const finding = `${unfair.length} variants ask for a value too near zero (none may)`;
  const [first] = unfair;
  if (!first) return report("near-zero", 0, finding, null);
  const { part, draw } = first;
  const value = formatQuantity(valueOf(draw.values, part.id), part.step.units[units]);
  const advice =
    `${part.id} is only ${value} with ${quoteGivens(draw)}. Add a design limit (a sound rule) that keeps ` +
    `abs(${part.id}) away from zero, or give the part an absolute tolerance.`;
  return report("near-zero", unfair.length, finding, advice);
}

/** An answer of one sign may span decades, as a second moment does, and only zero is too small. */
function floorOf({ id }: NumberPart, draws: readonly Draw[]): number {
  const values = draws.map((draw) => valueOf(draw.values, id));
  if (values.every((value) => value > 0) || values.every((value) => value < 0)) return 0;
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  return LEAST_SHARE_OF_MEDIAN * (sizes[Math.floor(sizes.length / 2)] ?? 0);
}

/** For each given, the values with it a little lower and a little higher. */
function nudgeGivens(problem: Problem, values: Values): Values[][] {
  return problem.givens.map(({ name }) =>
    [1 - NUDGE, 1 + NUDGE].map((factor) =>
      rework(problem, new Map(values).set(name, valueOf(values, name) * factor), {}),
    ),
  );
}

function magnification(name: string, values: Values, nudged: Values[][]): number {
  const value = valueOf(values, name);
  const change = (other: Values): number => Math.abs(valueOf(other, name) / value - 1) / NUDGE;
  // The gentler side counts, so that the jump of a floor() or an if() is not taken for a zero.
  return Math.max(...nudged.map((sides) => Math.min(...sides.map(change)) || 0));
}
