import { isDeepStrictEqual } from "node:util";
import type { Answer } from "@/lib/db/client";
import type { MarkingOptions, PartMark } from "@/lib/marking";
import { GivenError, solve, type Problem, type Variant as Numbers } from "@/lib/problem";
import type { Tolerances } from "../assignments/problem-form";
import { progressOf } from "../rules/attempts";
import { isBetter, type CountingRule } from "../rules/counted";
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

export interface Replay {
  rule: CountingRule;
  tolerances: Tolerances;
  /** No answer may come out worse than it is stored, whatever marked it then. */
  keepsMarks: boolean;
  /** The problem is the one that was answered, so an answer that could be read then still can. */
  isSameVersion: boolean;
  /** Where this gives a submission's answers, they are taken as they are. */
  known(submission: StoredSubmission): Answer[] | null;
}

/** The answers that came before a submission, as they were marked and as they now are. */
interface Earlier {
  stored: Answer[];
  replayed: Answer[];
}

/** Marks a round's submissions again, in order, against `round.problem`. */
export function replay(round: Round, how: Replay): Round {
  const earlier: Earlier = { stored: [], replayed: [] };
  const submissions = round.submissions.map((submission) => {
    const answers = how.known(submission) ?? markAgain(round, submission, earlier, how);
    earlier.stored.push(...submission.answers);
    earlier.replayed.push(...answers);
    return { ...submission, answers };
  });
  return { ...round, submissions, answers: earlier.replayed };
}

function markAgain(
  round: Round,
  { id: submissionId, answers }: StoredSubmission,
  earlier: Earlier,
  { rule, tolerances, keepsMarks, isSameVersion }: Replay,
): Answer[] {
  const [first] = answers;
  if (!first) return [];
  const { decimalMark, bareNumbers } = first;
  const options: MarkingOptions = {
    units: round.numbers.units,
    decimal: decimalMark === "comma" ? "," : ".",
    bareNumbers,
    tolerance: tolerances.tolerance,
    partTolerances: tolerances.partTolerances,
  };
  const standing = standingTexts(rule, earlier.replayed);
  const sheets = sheetsFor(rule, answers, earlier).map((sheet) => ({
    sheet,
    marks: markOverEarlier(round.problem, round.numbers.shown, sheet, standing, options),
  }));

  return [...withSent(standing, answers)].flatMap(([part, text]) => {
    const sent = answers.find((answer) => answer.part === part);
    const mark = bestOf(
      sheets.filter(({ sheet }) => sheet[part] === text).map(({ marks }) => marks[part]),
    );
    if (!mark || mark.verdict === "blank") return sent ?? [];
    const { verdict, readAs, value, mistake, message } = mark;
    if (sent && keepsMarks && couldCost(sent.verdict, verdict)) return sent;
    // A later release may ask about a spelling, and it is too late for the student to reply.
    if (sent && isSameVersion && verdict === "invalid" && sent.verdict !== "invalid") return sent;
    // As when it was sent, an unchanged answer is stored again only if its verdict improves.
    const { latest } = progressOf(rule, part, earlier.replayed, null);
    const improves = latest?.text === text && isBetter(verdict, latest.verdict);
    if (!sent && !improves) return [];
    const usedAttempt = sent !== undefined && sent.usedAttempt && verdict !== "invalid";
    const typed = { submissionId, part, text, decimalMark, bareNumbers };
    return { ...typed, verdict, readAs, value, mistake, message, usedAttempt };
  });
}

function withSent(texts: Map<string, string>, sent: Answer[]): Map<string, string> {
  return new Map([...texts, ...sent.map(({ part, text }) => [part, text] as const)]);
}

/**
 * The sheets that the student may have worked from. They differ only where a regrade has closed a
 * part at an earlier attempt than the last, and the student could not know that it would.
 */
function sheetsFor(rule: CountingRule, sent: Answer[], earlier: Earlier): Record<string, string>[] {
  const standing = standingTexts(rule, earlier.replayed);
  const isOpen = ({ part }: Answer): boolean =>
    !progressOf(rule, part, earlier.replayed, null).isClosed;
  const candidates = [
    withSent(standing, sent.filter(isOpen)),
    withSent(standingTexts(rule, earlier.stored), sent),
    withSent(standingTexts({ ...rule, correctCloses: false }, earlier.replayed), sent),
  ].map((texts) => Object.fromEntries(texts));
  return candidates.filter(
    (sheet, index) => index === candidates.findIndex((other) => isDeepStrictEqual(other, sheet)),
  );
}

/** The first of those with the best verdict. */
function bestOf(marks: (PartMark | undefined)[]): PartMark | undefined {
  const withVerdict = (wanted: PartMark["verdict"]): PartMark | undefined =>
    marks.find((mark) => mark?.verdict === wanted);
  return withVerdict("correct") ?? withVerdict("carried") ?? marks[0];
}

/** An answer that could not be read replaced nothing, so reading it now can cost marks too. */
function couldCost(was: Answer["verdict"], is: Answer["verdict"]): boolean {
  return was === "invalid" ? is !== "correct" : isBetter(was, is);
}
