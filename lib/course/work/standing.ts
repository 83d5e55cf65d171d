import type { Answer } from "@/lib/db/client";
import type { MarkingOptions } from "@/lib/marking";
import type { DecimalMark } from "@/lib/quantity";
import { RefusedError } from "@/lib/service/errors";
import { isStaff, type AssignmentAccess, type CourseAccess, type ProblemAccess } from "../access";
import { progressOf, type PartProgress } from "../rules/attempts";
import { formatTime } from "../rules/course-time";
import { isSolutionReleased, phaseOf, sittingEnd } from "../rules/schedule";
import { textMap } from "../stored-json";
import type { Round } from "./stored-work";

export function decimalOf({ course }: Pick<CourseAccess, "course">): DecimalMark {
  return course.decimalMark === "comma" ? "," : ".";
}

export function markingOptions(
  access: Pick<ProblemAccess, "course" | "assignment" | "assigned">,
  { numbers }: Pick<Round, "numbers">,
): MarkingOptions {
  return {
    units: numbers.units,
    decimal: decimalOf(access),
    bareNumbers: access.assignment.printUnits,
    tolerance: access.assigned.tolerance,
    partTolerances: textMap(access.assigned.partTolerances),
  };
}

/** Staff can try a problem at any time. */
export function isAcceptingAnswers(access: AssignmentAccess): boolean {
  const { course, assignment, terms, sitting, now } = access;
  if (course.archivedAt) return false;
  if (isStaff(access)) return true;
  if (!["open", "late"].includes(phaseOf(terms, now))) return false;
  if (assignment.kind !== "exam") return true;
  return sitting !== null && !sitting.handedInAt && now <= sittingEnd(terms, sitting);
}

export function requireAcceptingAnswers(access: AssignmentAccess): void {
  if (isAcceptingAnswers(access)) return;
  const { terms, sitting } = access;
  const end = formatTime(sitting ? sittingEnd(terms, sitting) : terms.closesAt, terms.zone);
  const what = sitting ? "Your exam ended" : "This assignment closed";
  throw new RefusedError(`${what} on ${end}, so these answers were not taken.`);
}

/** Nothing may then tell a student whether an answer is right: no verdict, hint or score. */
export function isFeedbackHeld(access: AssignmentAccess): boolean {
  const isExam = access.assignment.kind === "exam";
  return isExam && !isStaff(access) && phaseOf(access.terms, access.now) !== "closed";
}

export function progressIn(
  access: ProblemAccess,
  round: Round,
  part: string,
): PartProgress<Answer> {
  const { kind } = access.assignment;
  const limit = kind === "homework" ? access.assigned.attempts : null;
  const progress = progressOf(part, round.answers, limit);
  // In an exam, a box that closed would tell the student that it was right.
  if (kind === "exam") return { ...progress, isClosed: false };
  // A regrade can find an answer correct that others were sent after.
  const correct = progress.marked.findLast(({ verdict }) => verdict === "correct");
  return { ...progress, latest: correct ?? progress.latest };
}

export function maySeeSolution(access: ProblemAccess, round: Round): boolean {
  const isFinished = round.problem.parts.every(
    (part) => progressIn(access, round, part.id).isClosed,
  );
  if (round.variant.isTrial) return isFinished || round.variant.solutionSeenAt !== null;
  return isSolutionReleased(access.assignment, access.terms, isFinished, access.now);
}

/** The solution to these numbers has been seen, and the problem has since been reopened. */
export function isSpent(access: ProblemAccess, round: Round): boolean {
  if (!round.variant.solutionSeenAt || !isAcceptingAnswers(access)) return false;
  const isSolved = round.problem.parts.every(
    ({ id }) => progressIn(access, round, id).latest?.verdict === "correct",
  );
  return !isSolved && !maySeeSolution(access, round);
}
