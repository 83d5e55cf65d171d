import { solve, type NumberPart } from "@/lib/problem";
import { groupBy } from "../groups";
import { allowForDependence, fitsBetween, isOneGivenApart, jointChance, REACH } from "./fits";
import type { Fit } from "./fits";
import { NumberLine } from "./nearest";
import { numberParts, solvePaper, wrongParts } from "./papers";
import type { Pause, Pile, SolvedPaper, WrongPart } from "./papers";
import { chanceOfTwins, spreadOf, type Spread } from "./spread";

export type { Fit } from "./fits";
export type { MarkedAnswer, Paper, Pause, Pile } from "./papers";

/** A student is flagged if the chance of a coincidence is no more than this. */
export const FLAG_CHANCE = 1 / 10_000;
/** Each wrong answer is compared with this many classmates at most, so the search stays linear. */
const CANDIDATES = 4;

interface SolvedPile extends Pile {
  spread: Spread;
  parts: NumberPart[];
  /** For each part, the papers by their right answer. */
  lines: NumberLine<SolvedPaper>[];
}

interface Work {
  pile: SolvedPile;
  own: SolvedPaper;
}

interface WrongWork extends Work {
  wrong: WrongPart[];
}

/** What one problem shows about one pair of students. */
export interface Evidence extends WrongWork {
  other: SolvedPaper;
  fits: Fit[];
}

export interface Match {
  memberId: string;
  classmateId: string;
  /** How many others had numbers that could have fitted. */
  classmates: number;
  /** That any of them would fit this well by coincidence. */
  chance: number;
  /** That any of them would have these very answers, had they come from some unrelated variant. */
  twinChance: number;
  evidence: Evidence[];
}

/** The students whose wrong answers on an assignment are right for one classmate, strongest first. */
export async function findMatches(piles: Pile[], pause: Pause): Promise<Match[]> {
  const work: Work[] = [];
  for (const pile of piles) {
    for (const one of await solvePile(pile, pause)) work.push(one);
  }
  const students = groupBy(work, ({ own }) => own.memberId);
  const matches: Match[] = [];
  for (const own of students.values()) {
    const match = await bestMatch(own, students.size - 1, pause);
    if (match) matches.push(match);
  }
  return matches.sort((a, b) => a.chance - b.chance);
}

async function solvePile(pile: Pile, pause: Pause): Promise<Work[]> {
  if (pile.papers.length < 2) return [];
  const parts = numberParts(pile.problem);
  const papers: SolvedPaper[] = [];
  for (const paper of pile.papers) {
    await pause();
    papers.push(solvePaper(pile.problem, parts, paper));
  }
  const lines = parts.map(
    (_, index) => new NumberLine(papers, (one) => one.references[index] ?? 0),
  );
  const solved = { ...pile, parts, lines, spread: await spreadOf(pile.problem, pile.units, pause) };
  return papers.map((own) => ({ pile: solved, own }));
}

async function bestMatch(work: Work[], classmates: number, pause: Pause): Promise<Match | null> {
  await pause();
  const missed = work
    .map(({ pile, own }) => ({ pile, own, wrong: wrongParts(pile, pile.parts, own) }))
    .filter(({ wrong }) => wrong.length > 0);
  const chanceOf = (evidence: Evidence[]): number =>
    classmates * jointChance(evidence.map(chanceOnProblem), missed.length);

  let best: Evidence[] | null = null;
  for (const rough of groupBy(missed.flatMap(candidates), ({ other }) => other.memberId).values()) {
    // Dependence only weakens a case, and is slow to work out.
    if (chanceOf(rough) > FLAG_CHANCE) continue;
    await pause();
    const evidence = weigh(rough);
    if (chanceOf(evidence) <= (best ? chanceOf(best) : FLAG_CHANCE)) best = evidence;
  }
  const [first] = best ?? [];
  if (!best || !first) return null;
  return {
    memberId: first.own.memberId,
    classmateId: first.other.memberId,
    classmates,
    chance: chanceOf(best),
    twinChance: Math.min(1, classmates * jointChance(best.map(twinChanceOf), missed.length)),
    evidence: best,
  };
}

function candidates({ pile, own, wrong }: WrongWork): Evidence[] {
  const others = new Set<SolvedPaper>();
  for (const { index, answers } of wrong) {
    for (const { value, isExplained } of answers) {
      const count = isExplained ? 1 : CANDIDATES;
      const near = pile.lines[index]?.nearest(value, count, REACH * Math.abs(value)) ?? [];
      for (const other of near) if (other.memberId !== own.memberId) others.add(other);
    }
  }
  return [...others].map((other) => ({
    pile,
    own,
    wrong,
    other,
    fits: fitsBetween(pile.spread, wrong, other),
  }));
}

/** Keeps what still tells something, once for each problem however many rounds either student had. */
function weigh(rough: Evidence[]): Evidence[] {
  const weighed = rough
    .flatMap((evidence) => {
      const { pile, own, other, fits } = evidence;
      const { problem, spread } = pile;
      const values = solve(problem, other.shown);
      if (isOneGivenApart(problem, solve(problem, own.shown), values, fits)) return [];
      return { ...evidence, fits: allowForDependence(problem, spread, values, fits) };
    })
    .filter((evidence) => chanceOnProblem(evidence) < 1);
  return [...groupBy(weighed, ({ pile }) => pile.problemId).values()].flatMap((rounds) =>
    rounds.sort((a, b) => chanceOnProblem(a) - chanceOnProblem(b)).slice(0, 1),
  );
}

function chanceOnProblem({ wrong, fits }: Evidence): number {
  const chances = fits.map(({ chance }) => chance);
  return jointChance(chances, wrong.length);
}

function twinChanceOf({ pile, fits }: Evidence): number {
  const parts = fits.map(({ part }) => part.id);
  return chanceOfTwins(pile.spread, parts);
}
