import type { Actor } from "@/lib/auth/actor";
import { db, type Member, type Variant } from "@/lib/db/client";
import { groupBy } from "@/lib/insight/groups";
import type { MarkedAnswer } from "@/lib/insight/matching";
import { NotFoundError } from "@/lib/service/errors";
import { enterAssignment, type AssignmentAccess } from "../access";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { headingOf, type CourseHeading } from "../heading";
import { sectionsOf, studentsOf } from "../people/members";
import { sectionsSeenBy } from "../rules/permissions";

export interface InsightHeading {
  course: CourseHeading;
  assignment: AssignmentHeading;
  /** The sections that the reader can choose between. */
  sections: string[];
  /** The reader is a TA who sees only some sections. */
  isLimited: boolean;
}

export interface NamedStudent {
  id: string;
  name: string;
  section: string | null;
}

export interface StudentRound extends Pick<
  Variant,
  "id" | "memberId" | "versionId" | "units" | "shown" | "openedAt"
> {
  /** Oldest first, without those that could not be read. */
  answers: MarkedAnswer[];
}

/** Practice leaves no work that counts, so it has no insight. */
export async function enterInsight(
  actor: Actor,
  assignmentId: unknown,
): Promise<{ access: AssignmentAccess; students: Member[]; heading: InsightHeading }> {
  const access = await enterAssignment(actor, assignmentId, "review");
  if (access.assignment.kind === "practice") throw new NotFoundError();
  const students = await studentsOf(access);
  const heading = {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    sections: sectionsOf(students),
    isLimited: sectionsSeenBy(access.member) !== null,
  };
  return { access, students, heading };
}

export function named({ id, name, section }: Member): NamedStudent {
  return { id, name, section };
}

/** These students' rounds of one problem, each student's oldest first. */
export async function roundsOn(problemId: string, students: Member[]): Promise<StudentRound[]> {
  const memberIds = students.map(({ id }) => id);
  const variants = await db().$queryRaw<Omit<StudentRound, "answers">[]>`
    SELECT id, "memberId", "versionId", units::text, shown, "openedAt"
    FROM "Variant"
    WHERE "problemId" = ${problemId}::uuid AND NOT "isTrial"
      AND "memberId" = ANY(${memberIds}::uuid[])
    ORDER BY round, "openedAt", id`;
  const answers = await db().$queryRaw<(MarkedAnswer & { variantId: string })[]>`
    SELECT s."variantId", s."submittedAt", a.part, a.text, a.value, a.verdict::text, a.mistake
    FROM "Submission" s
    JOIN "Answer" a ON a."submissionId" = s.id
    WHERE s."variantId" = ANY(${variants.map(({ id }) => id)}::uuid[]) AND a.verdict <> 'invalid'
    ORDER BY s.number`;
  const byVariant = groupBy(answers, ({ variantId }) => variantId);
  return variants.map((variant) => ({ ...variant, answers: byVariant.get(variant.id) ?? [] }));
}
