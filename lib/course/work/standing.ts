import type { Answer } from "@/lib/db/client";
import type { MarkingOptions } from "@/lib/marking";
import type { Part } from "@/lib/problem";
import type { DecimalMark } from "@/lib/quantity";
import { RefusedError } from "@/lib/service/errors";
import { isStaff, type AssignmentAccess, type CourseAccess, type ProblemAccess } from "../access";
import { scoredAnswersOf, wouldGain } from "../grades/credit";
import { progressOf, type PartProgress } from "../rules/attempts";
import { revisedMessage } from "../rules/carried-message";
import { countedAnswer, countingRuleOf } from "../rules/counted";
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

function attemptsIn(access: ProblemAccess, round: Round, part: string): PartProgress<Answer> {
  const { assignment, assigned } = access;
  const limit = assignment.kind === "homework" ? assigned.attempts : null;
  return progressOf(countingRuleOf(assignment), part, round.answers, limit);
}

export function progressIn(
  access: ProblemAccess,
  round: Round,
  part: string,
): PartProgress<Answer> {
  const progress = attemptsIn(access, round, part);
  const isClosed = progress.isClosed || isClosedBySolution(access, round);
  const latest = progress.latest && asItStands(access, round, progress.latest);
  if (!latest || latest === progress.latest || isClosed || !isAcceptingAnswers(access)) {
    return { ...progress, isClosed, latest };
  }
  const advice = wouldGain(access, round, part)
    ? "Work this one again for more credit."
    : "Working this one again would earn no more.";
  return { ...progress, latest: { ...latest, message: `${latest.message} ${advice}` } };
}

/** The answer, with a message that is true of the work as it is now. */
export function asItStands(
  { assignment }: Pick<ProblemAccess, "assignment">,
  { problem, answers }: Round,
  answer: Answer,
): Answer {
  const work = { rule: countingRuleOf(assignment), parts: problem.parts, answers };
  const message = revisedMessage(work, answer);
  return message === null ? answer : { ...answer, message };
}

/** An answer copied from the solution gains nothing today, but would if a policy changed. */
function isClosedBySolution(access: ProblemAccess, round: Round): boolean {
  const { assignment } = access;
  if (assignment.kind !== "homework" || round.variant.isTrial) return false;
  if (!isAcceptingAnswers(access)) return false;
  if (round.variant.solutionSeenAt) return true;
  return assignment.solutions === "when_finished" && isFinished(access, round);
}

function scoredParts({ assigned }: ProblemAccess, { problem }: Round): Part[] {
  return problem.parts.filter(({ id }) => !assigned.droppedParts.includes(id));
}

function isUnfinished(access: ProblemAccess, round: Round, { id }: Part): boolean {
  if (isFeedbackHeld(access)) return true;
  return !attemptsIn(access, round, id).isClosed && wouldGain(access, round, id);
}

/** The parts where a further answer could raise the score. They hold the solution back. */
export function unfinishedParts(access: ProblemAccess, round: Round): Part[] {
  return scoredParts(access, round).filter((part) => isUnfinished(access, round, part));
}

function isFinished(access: ProblemAccess, round: Round): boolean {
  return !scoredParts(access, round).some((part) => isUnfinished(access, round, part));
}

export function maySeeSolution(access: ProblemAccess, round: Round): boolean {
  const { assignment, terms, now } = access;
  const { isTrial, solutionSeenAt } = round.variant;
  if (isTrial) return solutionSeenAt !== null || isFinished(access, round);
  return isSolutionReleased(assignment, terms, isFinished(access, round), now);
}

/** Every part is correct, or carried for as much credit. */
function isSolved(access: ProblemAccess, round: Round): boolean {
  const { assignment } = access;
  const rule = countingRuleOf(assignment);
  const answers = scoredAnswersOf(access, [...round.earlier, round]);
  return scoredParts(access, round).every(({ id }) => {
    const verdict = countedAnswer(rule, id, answers)?.verdict;
    return verdict === "correct" || (verdict === "carried" && assignment.carriedPercent === 100);
  });
}

/** The solution to these numbers has been seen, and the problem has since been reopened. */
export function isSpent(access: ProblemAccess, round: Round): boolean {
  if (!round.variant.solutionSeenAt || !isAcceptingAnswers(access)) return false;
  return !isSolved(access, round) && !maySeeSolution(access, round);
}
