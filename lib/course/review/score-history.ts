import { db, Prisma, type Regrade, type RegradeEffect } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import type { Problem } from "@/lib/problem";
import type { ProblemAccess } from "../access";
import { scoreWork } from "../grades/scores";
import { formatTime } from "../rules/course-time";
import type { ProblemScore } from "../rules/score";
import { formatEarned, formatScore } from "../rules/score-text";
import type { Round, SignedOverride } from "../work/stored-work";

/** Something that staff did to a score, or said of it. Students and staff read the same words. */
export interface ScoreEvent {
  id: string;
  /** A part's label, or the whole problem. */
  label: string;
  /** Such as "Score changed from 0 to 1.5 / 2.5". */
  outcome: string;
  author: string;
  time: { iso: string; text: string };
  reason: string | null;
  /** What else it takes to square this with the score that stands. */
  note: string | null;
}

interface OwnWork {
  memberId: string;
  problem: Problem;
  rounds: Round[];
  overrides: SignedOverride[];
}

type Shift = Pick<RegradeEffect, "earnedBefore" | "earnedAfter" | "possible">;

type SignedEffect = RegradeEffect &
  Pick<Regrade, "reason" | "undoReason"> & { author: string; time: Date };

const WHOLE = "Whole problem";

/** Newest first. It takes one query if the problem was ever regraded, and otherwise none. */
export async function scoreHistory(access: ProblemAccess, work: OwnWork): Promise<ScoreEvent[]> {
  const effects = await effectsOf(access, work.memberId);
  const events = [
    ...effects.map((effect) => regradeEvent(access, effect)),
    ...overrideEvents(access, work),
  ];
  return events.sort((a, b) => a.time.iso.localeCompare(b.time.iso)).reverse();
}

/** Oldest first. */
export function overrideEvents(access: ProblemAccess, work: OwnWork): ScoreEvent[] {
  const { problem, rounds, overrides } = work;
  if (overrides.length === 0) return [];
  const score = scoreWork(access, problem, rounds, overrides);
  return overrides.map((override) => {
    const isLatest = override === overrides.findLast(({ part }) => part === override.part);
    return {
      id: `override-${override.id}`,
      label: problem.parts.find(({ id }) => id === override.part)?.label ?? WHOLE,
      outcome: outcomeOf(override, score),
      author: override.author.name,
      time: timeOf(access, override.createdAt),
      reason: override.reason,
      note: isLatest ? standingOf(override, score) : null,
    };
  });
}

function outcomeOf(override: SignedOverride, whole: ProblemScore): string {
  const { part, credit, earnedBefore, earnedAfter, possible } = override;
  const withdrawn = "Automatic mark restored";
  if (earnedBefore !== null && earnedAfter !== null && possible !== null) {
    const shift = { earnedBefore, earnedAfter, possible };
    if (credit === null) return `${withdrawn}: ${describeShift(shift)}`;
    return `Score ${describeShift(shift)}`;
  }
  if (credit === null) return withdrawn;
  const worth = (part === null ? whole : whole.parts.get(part))?.possible ?? 0;
  return `Score set to ${formatScore({ earned: credit * worth, possible: worth })}`;
}

/** What has become of the latest override of a part, or of the whole problem. */
function standingOf(override: SignedOverride, whole: ProblemScore): string | null {
  const { part, credit, isFloor, possible } = override;
  const own = part === null ? null : whole.parts.get(part);
  const score = own ?? whole;
  if (credit === null) return null;
  if (own?.isDropped) return "This part has since been dropped.";
  if (own && whole.override) return "The score that was set for the whole problem counts instead.";
  if (score.override && possible !== null && Math.abs(possible - score.possible) > 0.01) {
    return `What it is worth has since changed, which makes this ${formatScore(score)}.`;
  }
  if (!isFloor || credit === 0) return null;
  if (score.override) return "This is a minimum: an answer that earns more still counts.";
  return `This was a minimum. The answers now earn ${formatScore(score)}, and that counts.`;
}

function regradeEvent(access: ProblemAccess, effect: SignedEffect): ScoreEvent {
  const { regradeId, isUndo, author, reason, undoReason } = effect;
  return {
    id: `${isUndo ? "undo" : "regrade"}-${regradeId}`,
    label: WHOLE,
    outcome: `${isUndo ? "Regrade undone" : "Marked again"}: ${describeShift(effect)}`,
    author,
    time: timeOf(access, effect.time),
    reason: isUndo ? undoReason : reason,
    note: isUndo ? `The regrade had been made for this reason: “${reason}”` : null,
  };
}

function describeShift({ earnedBefore, earnedAfter, possible }: Shift): string {
  const before = formatEarned({ earned: earnedBefore, possible });
  const after = { earned: earnedAfter, possible };
  return before === formatEarned(after)
    ? `stayed at ${formatScore(after)}`
    : `changed from ${before} to ${formatScore(after)}`;
}

function timeOf({ course }: ProblemAccess, time: Date): ScoreEvent["time"] {
  return { iso: time.toISOString(), text: formatTime(time, course.timeZone) };
}

/** The regrades of a problem, and their undoings, that touched a member. Oldest first. */
export async function effectsOf(
  { assigned }: Pick<ProblemAccess, "assigned">,
  memberId: string,
): Promise<SignedEffect[]> {
  if (assigned.revision === 0) return [];
  const sql = Prisma.sql`
    SELECT e.*, r.reason, r."undoReason", author.name AS author,
      CASE WHEN e."isUndo" THEN r."undoneAt" ELSE r."startedAt" END AS time
    FROM "RegradeEffect" e
    JOIN "Regrade" r ON r.id = e."regradeId"
    JOIN "Member" author ON author.id = e."authorId"
    WHERE e."memberId" = ${memberId}::uuid AND r."problemId" = ${assigned.id}::uuid
    ORDER BY time, r.id, e."isUndo"`;
  return query(sql, db());
}
