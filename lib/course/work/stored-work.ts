import type {
  Answer,
  Assignment,
  Member,
  Override,
  Prisma,
  Submission,
  Transaction,
  Variant,
} from "@/lib/db/client";
import type { Problem, Variant as Numbers } from "@/lib/problem";
import type { ProblemAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { may } from "../rules/permissions";
import { textMap } from "../stored-json";

export interface StoredSubmission extends Submission {
  answers: Answer[];
}

/** One set of numbers, and what was submitted for it. */
export interface Round {
  variant: Variant;
  problem: Problem;
  numbers: Numbers;
  /** Oldest first, like `answers`. */
  submissions: StoredSubmission[];
  answers: Answer[];
}

export type SignedOverride = Override & { author: { name: string } };

/** Work that never counts: whatever staff do, and all practice. */
export function isTrialFor(member: Member, { kind }: Assignment): boolean {
  return kind === "practice" || may(member.role, "review");
}

/** Oldest first. */
export function roundsOf(
  tx: Transaction,
  { assignment, assigned }: Pick<ProblemAccess, "assignment" | "assigned">,
  member: Member,
): Promise<Round[]> {
  const isTrial = isTrialFor(member, assignment);
  return loadRounds(tx, { problemId: assigned.id, memberId: member.id, isTrial });
}

/** Oldest first. */
export async function loadRounds(
  tx: Transaction,
  where: Prisma.VariantWhereInput,
): Promise<Round[]> {
  const rows = await tx.variant.findMany({
    where,
    include: { submissions: { include: { answers: true }, orderBy: { number: "asc" } } },
    orderBy: { round: "asc" },
  });
  const rounds: Round[] = [];
  for (const { submissions, ...variant } of rows) {
    const { units, shown, choices } = variant;
    rounds.push({
      variant,
      problem: await loadVersion(variant.versionId, tx),
      numbers: { units, shown: textMap(shown), choices: textMap(choices) },
      submissions,
      answers: submissions.flatMap((submission) => submission.answers),
    });
  }
  return rounds;
}

/** Oldest first. */
export function overridesOf(
  tx: Transaction,
  problemId: string,
  memberId: string,
): Promise<SignedOverride[]> {
  return tx.override.findMany({
    where: { problemId, memberId },
    include: { author: { select: { name: true } } },
    orderBy: { id: "asc" },
  });
}

/** Makes writes to one member's work take turns, until the transaction ends. */
export async function lockWork(tx: Transaction, memberId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Member" WHERE id = ${memberId}::uuid FOR NO KEY UPDATE`;
}

export async function hasStudentWork(
  tx: Transaction,
  problems: Prisma.AssignedProblemWhereInput,
): Promise<boolean> {
  const submitted = { variants: { some: { isTrial: false, submissions: { some: {} } } } };
  const overridden = { overrides: { some: {} } };
  const sat = { assignment: { sittings: { some: {} } } };
  const count = await tx.assignedProblem.count({
    where: { ...problems, OR: [submitted, overridden, sat] },
  });
  return count > 0;
}

export async function discardTrials(
  tx: Transaction,
  variants: Prisma.VariantWhereInput,
): Promise<void> {
  const trials = { ...variants, isTrial: true };
  await tx.submission.deleteMany({ where: { variant: trials } });
  await tx.variant.deleteMany({ where: trials });
}
