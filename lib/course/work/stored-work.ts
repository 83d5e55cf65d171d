import { Prisma } from "@/lib/db/client";
import type {
  Answer,
  Assignment,
  Member,
  Override,
  Submission,
  Transaction,
  Variant,
} from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import type { Problem, Variant as Numbers } from "@/lib/problem";
import type { ProblemAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import type { Draft } from "../rules/drafts";
import { may } from "../rules/permissions";
import { numberMap, textMap } from "../stored-json";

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
  draft: Draft;
  /** The rounds that these numbers replaced, oldest first. What they earned is kept. */
  earlier: Round[];
}

export type SignedOverride = Override & { author: { name: string } };

/** Work that never counts: whatever staff do, and all practice. */
export function isTrialFor(member: Member, { kind }: Assignment): boolean {
  return kind === "practice" || may(member.role, "review");
}

type RoundRow = Variant & {
  submissions: (Omit<StoredSubmission, "submittedAt"> & { submittedAt: string })[];
  drafted: unknown;
  typedAt: unknown;
};

/** Oldest first. */
export function roundsOf(
  tx: Transaction,
  { assignment, assigned }: Pick<ProblemAccess, "assignment" | "assigned">,
  member: Member,
): Promise<Round[]> {
  const isTrial = isTrialFor(member, assignment);
  const own = Prisma.sql`v."memberId" = ${member.id}::uuid AND v."isTrial" = ${isTrial}`;
  return loadRounds(tx, assigned.id, own);
}

/** Oldest first, and trials too. */
export function roundsOfMembers(
  tx: Transaction,
  problemId: string,
  memberIds: string[],
): Promise<Round[]> {
  return loadRounds(tx, problemId, Prisma.sql`v."memberId" = ANY(${memberIds}::uuid[])`);
}

async function loadRounds(tx: Transaction, problemId: string, whose: Prisma.Sql): Promise<Round[]> {
  const sql = Prisma.sql`
    SELECT v.*, d.answers AS drafted, d."typedAt", array_to_json(ARRAY(
      SELECT sent FROM (
        SELECT s.*, ARRAY(SELECT a FROM "Answer" a WHERE a."submissionId" = s.id) AS answers
        FROM "Submission" s WHERE s."variantId" = v.id) sent
      ORDER BY number)) AS submissions
    FROM "Variant" v LEFT JOIN "Draft" d ON d."variantId" = v.id
    WHERE v."problemId" = ${problemId}::uuid AND ${whose} ORDER BY v.round`;
  const rounds: Round[] = [];
  for (const { submissions: sent, drafted, typedAt, ...variant } of await query<RoundRow>(
    sql,
    tx,
  )) {
    const { units, shown, choices } = variant;
    const submissions = sent.map((one) => ({ ...one, submittedAt: new Date(one.submittedAt) }));
    rounds.push({
      variant,
      problem: await loadVersion(variant.versionId, tx),
      numbers: { units, shown: textMap(shown), choices: textMap(choices) },
      submissions,
      answers: submissions.flatMap((submission) => submission.answers),
      draft: { answers: textMap(drafted ?? {}), typedAt: numberMap(typedAt ?? {}) },
      earlier: rounds.filter(
        (other) =>
          other.variant.memberId === variant.memberId && other.variant.isTrial === variant.isTrial,
      ),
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
  const sql = Prisma.sql`
    SELECT o.*, json_build_object('name', author.name) AS author
    FROM "Override" o JOIN "Member" author ON author.id = o."authorId"
    WHERE o."problemId" = ${problemId}::uuid AND o."memberId" = ${memberId}::uuid ORDER BY o.id`;
  return query(sql, tx);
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
