import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { DecimalMark } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import {
  typesetProblem,
  typesetSolution,
  type TypesetProblem,
  type TypesetSolution,
} from "@/lib/typeset/problem";
import { enterProblem, isStaff, type ProblemAccess } from "../access";
import { dealtTo, problemsOf } from "../assignments/problems";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { headingOf, type CourseHeading } from "../heading";
import { sittingEnd } from "../rules/schedule";
import { collectIfEnded } from "./exams";
import { viewProgress, type Progress } from "./progress";
import { decimalOf, isAcceptingAnswers, maySeeSolution } from "./standing";
import type { Round } from "./stored-work";
import { openRounds } from "./variants";

/** Everything on a member's own page for a problem. All of it may reach their browser. */
export interface Worksheet extends Progress {
  course: CourseHeading;
  assignment: AssignmentHeading;
  id: string;
  memberId: string;
  siblings: { id: string; title: string }[];
  problem: TypesetProblem;
  decimal: DecimalMark;
  printUnits: boolean;
  isTrial: boolean;
  isOpen: boolean;
  hasAttempts: boolean;
  /** When it stops taking this member's answers, in milliseconds. Null for staff. */
  closesAt: number | null;
  isRedrawn: boolean;
  /** Null where the numbers are new because a solution was seen. */
  redrawReason: string | null;
  solution: TypesetSolution | null;
}

export async function openWorksheet(actor: Actor, problemId: unknown): Promise<Worksheet> {
  const access = await enterProblem(actor, problemId, "attend");
  const { assigned, assignment, member, terms, sitting } = access;
  await collectIfEnded(access);
  const rounds = await openRounds(access);
  const round = found(rounds.at(-1));
  const all = await problemsOf([assignment.id]);
  const siblings = isStaff(access) ? all : dealtTo(member.id, assignment, all);
  const closesAt = sitting ? sittingEnd(terms, sitting) : terms.closesAt;

  return {
    ...(await viewProgress(access, rounds)),
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    id: assigned.id,
    memberId: member.id,
    siblings: siblings.map((row) => ({ id: row.assigned.id, title: row.problem.template.title })),
    problem: typesetProblem(round.problem, round.numbers, decimalOf(access)),
    decimal: decimalOf(access),
    printUnits: assignment.printUnits,
    isTrial: round.variant.isTrial,
    hasAttempts: assignment.kind === "homework",
    isOpen: isAcceptingAnswers(access),
    closesAt: isStaff(access) ? null : closesAt.getTime(),
    isRedrawn: rounds.length > 1,
    redrawReason: round.variant.redrawReason,
    solution: await releasedSolution(access, round),
  };
}

/** The solution, if it is released. Notes that it was seen. */
export async function releasedSolution(
  access: ProblemAccess,
  round: Round,
): Promise<TypesetSolution | null> {
  if (!maySeeSolution(access, round)) return null;
  const { id, solutionSeenAt } = round.variant;
  if (!solutionSeenAt) {
    await db().variant.updateMany({ where: { id }, data: { solutionSeenAt: access.now } });
  }
  return typesetSolution(round.problem, round.numbers, decimalOf(access));
}
