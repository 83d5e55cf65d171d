import type { Answer } from "@/lib/db/client";
import type { MarkingOptions } from "@/lib/marking";
import { GivenError, solve, type Problem, type Variant as Numbers } from "@/lib/problem";
import type { Tolerances } from "../assignments/problem-form";
import { isBetter } from "../rules/counted";
import { markOverEarlier, standingTexts } from "../rules/standing-answers";
import type { Round, StoredSubmission } from "../work/stored-work";

/** Whether a version can be stated and solved with numbers that were drawn for another. */
export function takesNumbers(problem: Problem, { units, shown, choices }: Numbers): boolean {
  if (!problem.unitSystems.includes(units)) return false;
  if ([...problem.tables.keys()].some((table) => !Object.hasOwn(choices, table))) return false;
  try {
    solve(problem, shown);
    return true;
  } catch (error) {
    if (error instanceof GivenError) return false;
    throw error;
  }
}

/**
 * Marks a round's submissions again, in order, against `round.problem`. Where `known` gives a
 * submission's answers, they are taken as they are.
 */
export function replay(
  round: Round,
  tolerances: Tolerances,
  known: (submission: StoredSubmission) => Answer[] | null,
): Round {
  const earlier: Answer[] = [];
  const submissions = round.submissions.map((submission) => {
    const answers = known(submission) ?? markAgain(round, submission, earlier, tolerances);
    earlier.push(...answers);
    return { ...submission, answers };
  });
  return { ...round, submissions, answers: earlier };
}

function markAgain(
  { problem, numbers }: Round,
  { id: submissionId, answers }: StoredSubmission,
  earlier: Answer[],
  { tolerance, partTolerances }: Tolerances,
): Answer[] {
  const [first] = answers;
  if (!first) return [];
  const { decimalMark, bareNumbers } = first;
  const decimal = decimalMark === "comma" ? "," : ".";
  const options: MarkingOptions = {
    units: numbers.units,
    decimal,
    bareNumbers,
    tolerance,
    partTolerances,
  };
  const sheet = standingTexts(earlier);
  for (const { part, text } of answers) sheet.set(part, text);
  const marks = markOverEarlier(
    problem,
    numbers.shown,
    Object.fromEntries(sheet),
    earlier,
    options,
  );

  return [...sheet].flatMap(([part, text]) => {
    const sent = answers.find((answer) => answer.part === part);
    const mark = marks[part];
    if (!mark || mark.verdict === "blank") return sent ?? [];
    const { verdict, readAs, value, mistake, message } = mark;
    // As when it was sent, an unchanged answer is stored again only if its verdict improves.
    const latest = earlier.findLast((answer) => answer.part === part);
    const improves = latest?.text === text && isBetter(verdict, latest.verdict);
    if (!sent && !improves) return [];
    const usedAttempt = sent !== undefined && sent.usedAttempt && verdict !== "invalid";
    const typed = { submissionId, part, text, decimalMark, bareNumbers };
    return { ...typed, verdict, readAs, value, mistake, message, usedAttempt };
  });
}
