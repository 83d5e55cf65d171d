import type { Actor } from "@/lib/auth/actor";
import { drawVariant, type Problem } from "@/lib/problem";
import { found, NotFoundError } from "@/lib/service/errors";
import { takeTurns } from "@/lib/service/turns";
import { typesetMarkdown } from "@/lib/typeset/markdown";
import {
  typesetParts,
  typesetProblem,
  typesetSolution,
  type TypesetPart,
  type TypesetProblem,
  type TypesetSolution,
} from "@/lib/typeset/problem";
import type { SafeHtml } from "@/lib/typeset/tex";
import { enterAssignment, isStaff, maySeeProblems, type ProblemAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { sampleNumber, sampleSeed } from "../library";
import { decimalOf } from "../work/standing";
import { openRounds, unitsFor } from "../work/variants";
import { releasedSolution } from "../work/worksheet";
import { assignmentHeadingOf, type AssignmentHeading } from "./heading";
import { dealtTo, problemsOf } from "./problems";

export interface PrintedProblem {
  id: string;
  points: number;
  problem: TypesetProblem;
  parts: TypesetPart[];
  solution: TypesetSolution | null;
}

export interface Printout {
  course: CourseHeading;
  assignment: AssignmentHeading;
  instructions: SafeHtml;
  /** Whose numbers these are. */
  owner: string;
  /** Null for a student, who prints their own numbers. */
  sample: number | null;
  problems: PrintedProblem[];
}

type Content = Omit<PrintedProblem, "id" | "points">;

/** A student gets their own numbers and released solutions; staff get any sample variant. */
export async function printAssignment(
  actor: Actor,
  assignmentId: unknown,
  query: { variant?: unknown; withSolutions: boolean },
): Promise<Printout> {
  const access = await enterAssignment(actor, assignmentId, "attend");
  if (!maySeeProblems(access)) throw new NotFoundError();
  const sample = isStaff(access) ? sampleNumber(query.variant) : null;

  const all = await problemsOf([access.assignment.id]);
  const dealt = sample === null ? dealtTo(access.member.id, access.assignment, all) : all;

  const problems: PrintedProblem[] = [];
  const pause = takeTurns();
  for (const { assigned, problem } of dealt) {
    await pause();
    const content =
      sample === null
        ? await ownContent({ ...access, assigned }, query.withSolutions)
        : sampleContent({ ...access, assigned }, problem, sample, query.withSolutions);
    problems.push({ id: assigned.id, points: assigned.points, ...content });
  }
  return {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    instructions: typesetMarkdown(access.assignment.instructions),
    owner: sample === null ? access.member.name : `Sample variant ${sample}`,
    sample,
    problems,
  };
}

async function ownContent(access: ProblemAccess, withSolution: boolean): Promise<Content> {
  const round = found((await openRounds(access)).at(-1));
  return {
    problem: typesetProblem(round.problem, round.numbers, decimalOf(access)),
    parts: typesetParts(round.problem),
    solution: withSolution ? await releasedSolution(access, round) : null,
  };
}

function sampleContent(
  access: ProblemAccess,
  problem: Problem,
  sample: number,
  withSolution: boolean,
): Content {
  const numbers = drawVariant(problem, sampleSeed(sample), unitsFor(access, problem));
  return {
    problem: typesetProblem(problem, numbers, decimalOf(access)),
    parts: typesetParts(problem),
    solution: withSolution ? typesetSolution(problem, numbers, decimalOf(access)) : null,
  };
}
