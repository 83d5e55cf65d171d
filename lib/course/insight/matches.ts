import type { Actor } from "@/lib/auth/actor";
import { groupBy } from "@/lib/insight/groups";
import {
  findMatches,
  type Evidence,
  type Fit,
  type Paper,
  type Pile,
} from "@/lib/insight/matching";
import { slipTitle } from "@/lib/marking";
import { partUnit, solve, valueOf } from "@/lib/problem";
import { formatQuantity } from "@/lib/quantity";
import { found } from "@/lib/service/errors";
import { takeTurns } from "@/lib/service/turns";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import { problemsOf } from "../assignments/problems";
import { loadVersion } from "../assignments/versions";
import { countingRuleOf } from "../rules/counted";
import { decimalOf } from "../work/standing";
import { enterInsight, named, removedStudentsOf } from "./class-work";
import type { InsightHeading, NamedStudent } from "./class-work";
import { roundsOn } from "./rounds";

const REFERENCE_FIGURES = 6;

export interface MatchedPart {
  id: string;
  label: string;
  symbol: SafeHtml;
  typed: string;
  typedAt: Date;
  ownReference: string;
  classmateReference: string;
  /** When the classmate first submitted a correct answer to it. */
  classmateRightAt: Date | null;
  isExact: boolean;
  /** How the marking accounted for the answer, if it did. */
  explanation: string | null;
  /** False if the other parts, or the explanation, already account for the fit. */
  counts: boolean;
}

export interface MatchedProblem {
  id: string;
  title: string;
  openedAt: Date;
  classmateOpenedAt: Date;
  parts: MatchedPart[];
}

export interface Flag {
  student: NamedStudent;
  classmate: NamedStudent;
  classmates: number;
  chance: number;
  twinChance: number;
  problems: MatchedProblem[];
}

export interface Matches extends InsightHeading {
  /** The students who have opened a problem, removed or not. */
  compared: number;
  flags: Flag[];
}

/** Worked out afresh each time, among the students whom the reader may see. Nothing is stored. */
export async function matchingAnswers(actor: Actor, assignmentId: unknown): Promise<Matches> {
  const { access, students: enrolled, heading } = await enterInsight(actor, assignmentId);
  // Leaving the course takes away neither what someone copied nor what was copied from them.
  const students = [...enrolled, ...(await removedStudentsOf(access))];
  const rule = countingRuleOf(access.assignment);
  const piles: Pile[] = [];
  for (const { assigned } of await problemsOf([access.assignment.id])) {
    const rounds = await roundsOn(rule, assigned.id, students);
    for (const alike of groupBy(rounds, (round) => `${round.versionId} ${round.units}`).values()) {
      const { versionId, units } = found(alike[0]);
      piles.push({
        problemId: assigned.id,
        problem: await loadVersion(versionId),
        units,
        decimal: decimalOf(access),
        papers: alike,
      });
    }
  }

  const byId = new Map(students.map((student) => [student.id, named(student)]));
  const matches = await findMatches(piles, takeTurns());
  const flags = matches.map(({ memberId, classmateId, evidence, ...odds }) => ({
    ...odds,
    student: found(byId.get(memberId)),
    classmate: found(byId.get(classmateId)),
    problems: evidence.map(viewEvidence),
  }));
  const compared = new Set(piles.flatMap(({ papers }) => papers.map(({ memberId }) => memberId)));
  return { ...heading, compared: compared.size, flags };
}

function viewEvidence(evidence: Evidence): MatchedProblem {
  const { pile, own, other, fits } = evidence;
  return {
    id: pile.problemId,
    title: pile.problem.template.title,
    openedAt: own.openedAt,
    classmateOpenedAt: other.openedAt,
    parts: fits.map((fit) => viewFit(evidence, fit)),
  };
}

function viewFit({ pile, own, other }: Evidence, fit: Fit): MatchedPart {
  const { part, answer, isExact, chance } = fit;
  const unit = partUnit(part, pile.units);
  const reference = ({ shown }: Paper): string =>
    formatQuantity(
      valueOf(solve(pile.problem, shown), part.id),
      unit,
      REFERENCE_FIGURES,
      pile.decimal,
    );
  const right = other.answers.find((one) => one.part === part.id && one.verdict === "correct");
  const slip = answer.mistake && slipTitle(pile.problem, answer.mistake);
  return {
    id: part.id,
    label: part.label,
    symbol: typesetTex(part.symbol),
    typed: answer.text,
    typedAt: answer.submittedAt,
    ownReference: reference(own),
    classmateReference: reference(other),
    classmateRightAt: right?.submittedAt ?? null,
    isExact,
    explanation: answer.isExplained ? (slip ?? "Error carried forward") : null,
    counts: chance < 1,
  };
}
