import { db, type Assignment } from "@/lib/db/client";
import type { OutgoingScore } from "@/lib/lms/lti/grades";
import { gradingTime } from "../grades/grade-table";
import { loadScoresOf } from "../grades/scores";
import { isDue } from "../rules/course-grade";
import { phaseOf } from "../rules/schedule";
import { formatEarned, formatPoints } from "../rules/score-text";
import { isFeedbackHeld } from "../work/standing";
import type { Column } from "./cells";

/** What a cell of the LMS's gradebook should hold. */
export interface Mark extends Omit<OutgoingScore, "timestamp"> {
  /** When the clock alone will change it, as an exam closes or work falls due. */
  changesAt: Date | null;
}

/**
 * The gradebook's marks, less those that the student may not know yet. By member, and without
 * anyone whose cell is to be left as it is.
 */
export async function marksIn(
  { contextId, assignment }: Column,
  memberIds: string[],
  now: Date,
): Promise<Map<string, Mark>> {
  const marks = new Map<string, Mark>();
  if (!assignment.publishedAt || assignment.kind === "practice") return marks;

  const { course } = assignment;
  const links = await db().ltiMember.findMany({
    where: { contextId, member: { id: { in: memberIds }, role: "student", removedAt: null } },
    include: { member: { include: { excusals: { where: { assignmentId: assignment.id } } } } },
  });
  const students = links.map(({ member }) => member);
  const scores = await loadScoresOf(course, [assignment], students);
  const submissions = await lastSubmissions(assignment, memberIds);

  for (const { subject, member } of links) {
    const terms = scores.termsOf(assignment, member);
    const result = scores.onAssignment(assignment, member);
    const access = { course, member, now, assignment, terms, sitting: null };
    const counts = result.isStarted || isDue(phaseOf(terms, gradingTime(access)));
    const isEarly = !counts || isFeedbackHeld(access);
    const isBlank = isEarly || member.excusals.length > 0 || result.possible === 0;
    const boundary = [terms.lateAfter, terms.closesAt].find((time) => time >= now);
    marks.set(member.id, {
      subject,
      points: isBlank
        ? null
        : { given: Number(formatEarned(result)), maximum: Number(formatPoints(result.possible)) },
      submittedAt: submissions.get(member.id) ?? null,
      changesAt: isEarly && boundary ? new Date(boundary.getTime() + 1) : null,
    });
  }
  return marks;
}

async function lastSubmissions(
  assignment: Assignment,
  memberIds: string[],
): Promise<Map<string, Date>> {
  const rows = await db().$queryRaw<{ memberId: string; submittedAt: Date }[]>`
    SELECT v."memberId", max(s."submittedAt") AS "submittedAt"
    FROM "AssignedProblem" p
    JOIN "Variant" v ON v."problemId" = p.id AND NOT v."isTrial"
    JOIN "Submission" s ON s."variantId" = v.id
    WHERE p."assignmentId" = ${assignment.id}::uuid AND v."memberId" = ANY(${memberIds}::uuid[])
    GROUP BY v."memberId"`;
  return new Map(rows.map(({ memberId, submittedAt }) => [memberId, submittedAt]));
}
