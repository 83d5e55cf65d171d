import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { inBatches } from "@/lib/service/batches";
import { InputError, RefusedError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { problemHeadingOf, type ProblemHeading } from "../assignments/problem-heading";
import { loadVersion } from "../assignments/versions";
import { MEMBERS_PER_BATCH } from "../grades/class-work";
import { studentsOf } from "../people/members";
import type { Score } from "../rules/score";
import { changeFields, describeChange, markingFields, markingOf, readMarking } from "./marking";
import { effectsOn, gainOf, planOf, undoing, type Effect, type Move } from "./plan";
import { requireNoneRunning, requireUndoable } from "./regrades";

export interface ScoreChange {
  memberId: string;
  name: string;
  before: Score;
  after: Score;
  gain: number;
  hasOverride: boolean;
}

export interface Forecast {
  /** Tells this change from every other that could be made to the problem. */
  key: string;
  changes: string[];
  /** To send to `applyRegrade` or `undoRegrade`. */
  fields: Fields;
  /** The largest first, like `losses`. */
  gains: ScoreChange[];
  losses: ScoreChange[];
  /** Students who have work, and whose score stays as it is. */
  unchanged: number;
  overridden: number;
  /** The names of those whose numbers do not suit the version, and who keep their own. */
  leftBehind: string[];
}

export interface RegradePreview extends ProblemHeading {
  isUndo: boolean;
  /** Null if it cannot be done, and then `obstacle` says why. */
  forecast: Forecast | null;
  obstacle: string | null;
}

/** Checks the regrade form, and gives the fields that name its preview. */
export async function proposeRegrade(
  actor: Actor,
  problemId: unknown,
  input: Fields,
): Promise<Fields> {
  const { assigned } = await enterProblem(actor, problemId, "oversee");
  return changeFields(markingOf(assigned), await readMarking(assigned, input));
}

/** Who would gain and who would lose by the regrade form's fields or, with `undo`, by undoing. */
export async function previewRegrade(
  actor: Actor,
  problemId: unknown,
  input: Fields,
): Promise<RegradePreview> {
  const access = await enterProblem(actor, problemId, "oversee");
  const heading = { ...(await problemHeadingOf(access)), isUndo: Boolean(input.undo) };
  try {
    const move = await readMove(access, input);
    return { ...heading, forecast: await forecastOf(access, move), obstacle: null };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof RefusedError)) throw error;
    return { ...heading, forecast: null, obstacle: error.message };
  }
}

async function readMove({ assigned }: ProblemAccess, input: Fields): Promise<Move> {
  if (input.undo) return undoing(await requireUndoable(assigned));
  await requireNoneRunning(db(), assigned.id);
  return { from: markingOf(assigned), to: await readMarking(assigned, input), undoes: null };
}

async function forecastOf(access: ProblemAccess, move: Move): Promise<Forecast> {
  const { from, to, undoes } = move;
  const plan = await planOf(access, move);
  const lines: ScoreChange[] = [];
  const leftBehind: string[] = [];
  for await (const batch of inBatches(await studentsOf(access), MEMBERS_PER_BATCH)) {
    for (const effect of await effectsOn(db(), plan, batch)) {
      lines.push(changeOf(effect));
      const stays = effect.rounds.some(({ after }) => after.variant.versionId !== to.versionId);
      if (stays) leftBehind.push(effect.member.name);
    }
  }
  lines.sort((a, b) => Math.abs(b.gain) - Math.abs(a.gain));
  return {
    key: undoes ? `undo ${undoes.id}` : `regrade ${new URLSearchParams(changeFields(from, to))}`,
    changes: describeChange(await loadVersion(to.versionId), from, to),
    fields: { ...markingFields(to), seen: String(access.assigned.revision) },
    gains: lines.filter(({ gain }) => gain > 0),
    losses: lines.filter(({ gain }) => gain < 0),
    unchanged: lines.filter(({ gain }) => gain === 0).length,
    overridden: lines.filter(({ hasOverride }) => hasOverride).length,
    leftBehind,
  };
}

function changeOf(effect: Effect): ScoreChange {
  const { member, before, after } = effect;
  return {
    memberId: member.id,
    name: member.name,
    before: { earned: before.earned, possible: before.possible },
    after: { earned: after.earned, possible: after.possible },
    gain: gainOf(effect),
    hasOverride: [after, ...after.parts.values()].some(({ override }) => override),
  };
}
