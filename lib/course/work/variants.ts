import { createHmac, randomUUID } from "node:crypto";
import { db, type Prisma } from "@/lib/db/client";
import { installation } from "@/lib/installation/settings";
import { drawVariant, type Problem, type UnitSystem } from "@/lib/problem";
import { isStaff, type AssignmentAccess, type ProblemAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { isFeedbackHeld, isSpent } from "./standing";
import { isTrialFor, roundsOf, type Round } from "./stored-work";

export function unitsFor({ assignment, course }: AssignmentAccess, problem: Problem): UnitSystem {
  const wanted = assignment.units ?? course.units;
  return wanted && problem.unitSystems.includes(wanted) ? wanted : problem.defaultUnits;
}

/** The member's rounds, after drawing numbers if they have none that they can use. */
export async function openRounds(access: ProblemAccess): Promise<Round[]> {
  let rounds = await roundsOf(db(), access, access.member);
  const current = rounds.at(-1);
  if (!current || isSpent(access, current)) {
    const data = await drawRound(access, rounds.length + 1);
    // Of two tabs that open the problem at once, the first stores its row and both read it.
    await db().variant.createMany({ data, skipDuplicates: true });
    rounds = await roundsOf(db(), access, access.member);
  }
  if (!rounds.at(-1)?.variant.solutionSeenAt) await spendClosedExam(access);
  return rounds;
}

/** Any look at a closed exam spends its numbers as a solution would, so a new sitting has others. */
export async function spendClosedExam(access: AssignmentAccess): Promise<void> {
  const { assignment, member, now } = access;
  if (assignment.kind !== "exam" || isStaff(access) || isFeedbackHeld(access)) return;
  await db().variant.updateMany({
    where: { memberId: member.id, problem: { assignmentId: assignment.id }, solutionSeenAt: null },
    data: { solutionSeenAt: now },
  });
}

/** The row for a round of the member's, not yet stored. */
export async function drawRound(
  access: ProblemAccess,
  round: number,
): Promise<Prisma.VariantCreateManyInput> {
  const { assigned, member, now } = access;
  const problem = await loadVersion(assigned.versionId);
  const isTrial = isTrialFor(member, access.assignment);
  const seed = isTrial ? randomUUID() : await secretSeed([assigned.id, member.id, round]);
  const { units, shown, choices } = drawVariant(problem, seed, unitsFor(access, problem));
  return {
    problemId: assigned.id,
    memberId: member.id,
    versionId: assigned.versionId,
    isTrial,
    round,
    seed,
    units,
    shown,
    choices,
    openedAt: now,
  };
}

async function secretSeed(identity: (string | number)[]): Promise<string> {
  const { seedSecret } = await installation();
  return createHmac("sha256", seedSecret).update(identity.join("/")).digest("hex");
}
