import type { MarkingOptions } from "@/lib/marking";
import type { DecimalMark } from "@/lib/quantity";
import { isStaff, type AssignmentAccess, type CourseAccess, type ProblemAccess } from "../access";
import { progressOf } from "../rules/attempts";
import { isSolutionReleased, phaseOf } from "../rules/schedule";
import { textMap } from "../stored-json";
import type { Round } from "./stored-work";

export function decimalOf({ course }: CourseAccess): DecimalMark {
  return course.decimalMark === "comma" ? "," : ".";
}

export function markingOptions(access: ProblemAccess, { numbers }: Round): MarkingOptions {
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
  return isStaff(access) || phaseOf(access.assignment, access.now) === "open";
}

export function maySeeSolution(access: ProblemAccess, { problem, answers }: Round): boolean {
  const isFinished = problem.parts.every(
    (part) => progressOf(part.id, answers, access.assigned.attempts).isClosed,
  );
  if (isStaff(access)) return isFinished;
  return isSolutionReleased(access.assignment, isFinished, access.now);
}

/** The solution to these numbers has been seen, and the problem has since been reopened. */
export function isSpent(access: ProblemAccess, round: Round): boolean {
  if (!round.variant.solutionSeenAt || !isAcceptingAnswers(access)) return false;
  const correct = round.answers.filter((answer) => answer.verdict === "correct");
  return correct.length < round.problem.parts.length && !maySeeSolution(access, round);
}
