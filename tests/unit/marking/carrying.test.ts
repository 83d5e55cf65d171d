import { describe, expect, test } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { firstDeparture, markSheet, typeAnswer } from "@/lib/marking";
import { withSources } from "@/lib/problem";
import { fuzzRuns } from "../../support/fuzz";
import { CATALOGUE, carelessSheet, numericIds, papersOf, seeded, work, write } from "./students";
import type { Paper } from "./students";

const { seed, numRuns: SHEETS } = fuzzRuns(100);

const SHARES = [0, 0.0001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.06, 0.2, 0.9];

function absolute(paper: Paper, id: string, share: number): string {
  return write(paper, id, share * Math.abs(paper.solved.get(id)), 12).text;
}

/** Each list runs from the tightest tolerance to the loosest. */
function laddersFor(paper: Paper, id: string): string[][] {
  return [
    SHARES.map((share) => `${100 * share}%`),
    SHARES.map((share) => absolute(paper, id, 2 * share)),
    ["6 sf", "5 sf", "4 sf", "3 sf", "2 sf", "1 sf"],
    ["0.004%", "4 sf", "3 sf", "0.5%", "1%", "5%", "1 sf"],
  ];
}

describe.each(CATALOGUE)("$id in $units units", ({ id, units }) => {
  const problem = loadProblem(id);
  const ids = numericIds(problem);
  const papers = papersOf(problem, units, SHEETS);

  test("a looser tolerance, on one part or on all, lowers no part's credit", () => {
    const random = seeded(seed);
    for (const paper of papers) {
      const typed = carelessSheet(paper, random);
      const ladders = ids.map((part) => random.pick(laddersFor(paper, part)));
      const rungs = ids.map(() => random.pick([0, 0, 1, 2, 3]));
      let before = { score: 0, parts: {} };
      for (let step = 0; step < 14; step++) {
        const chosen = ladders.map((ladder, i) => ladder[rungs[i]] ?? ladder.at(-1));
        const partTolerances = Object.fromEntries(ids.map((part, i) => [part, chosen[i]]));
        const options = { units, partTolerances, carriedCredit: 0.6 };
        const after = markSheet(problem, paper.shown, typed, options);
        const lowered = ids.filter((part) => after.parts[part].credit < before.parts[part]?.credit);
        expect(lowered, JSON.stringify([paper.shown, typed, partTolerances])).toEqual([]);
        expect(after.score).toBeGreaterThanOrEqual(before.score);
        before = after;
        for (const part of step % 3 === 2 ? ids : [random.pick(ids)]) rungs[ids.indexOf(part)]++;
      }
    }
  });

  test.each(ids)("a wrong %s costs that part at most, however near to right it is", (part) => {
    const random = seeded(seed);
    const errors = [0.0005, 0.003, 0.006, 0.0099, 0.0101, 0.015, 0.03, 0.13];
    let tried = 0;
    for (const paper of papers) {
      const error = random.pick(errors) * random.pick([1, -1]);
      const figures = random.pick([3, 4, 8]);
      const way = random.pick(["typed", "kept"] as const);
      const sheet = work(paper, { figures, errors: { [part]: 1 + error }, takes: () => way });
      const partTolerances = Object.fromEntries(ids.map((other) => [other, "1%"]));
      partTolerances[part] = random.pick(["1%", "1%", "3 sf", absolute(paper, part, 0.01)]);
      const marks = markSheet(problem, paper.shown, sheet.typed, { units, partTolerances }).parts;
      const story = JSON.stringify([paper.shown, sheet.typed, error, way, partTolerances[part]]);

      const isAccepted = marks[part].verdict === "correct";
      const lost = Object.keys(sheet.typed).filter((other) => marks[other].credit === 0);
      if (!sheet.isPossible && (!isAccepted || sheet.hasZero)) continue;
      tried++;
      // Half of a far-off number earns nothing, and an error that no figure shows cannot be seen.
      const isFar = Math.abs(error) > 0.1;
      const others = lost.filter(
        (other) => other !== part && !(isFar && /so short a step/.test(marks[other].message)),
      );
      const right = [1 - 1e-12, 1 + 1e-12].map(
        (tie) => write(paper, part, paper.solved.get(part) * tie, figures).text,
      );
      const isHidden = way === "kept" && right.includes(sheet.typed[part]);
      expect(others.length, story).toBeLessThanOrEqual(isHidden ? 1 : 0);
    }
    expect(tried).toBeGreaterThan(SHEETS / 3);
  });

  test("several wrong values cost one part each, with some parts left blank", () => {
    const random = seeded(seed);
    for (const paper of papers) {
      const wrong = ids.filter(() => random.next() < 0.4);
      const errors = Object.fromEntries(
        wrong.map((part) => [part, random.pick([0.995, 1.003, 0.98, 1.02, 0.9, 1.2])]),
      );
      const way = random.pick(["typed", "kept"] as const);
      const sheet = work(paper, { figures: 6, errors, takes: () => way });
      if (!sheet.isPossible) continue;
      const shown = ids.filter((part) => wrong.includes(part) || random.next() > 0.25);
      const typed = Object.fromEntries(shown.map((part) => [part, sheet.typed[part]]));
      const marks = markSheet(problem, paper.shown, typed, { units }).parts;
      for (const part of shown.filter((other) => !wrong.includes(other))) {
        const { credit, message } = marks[part];
        if (credit === 0) expect(message, JSON.stringify([paper.shown, typed])).toMatch(/so short/);
      }
    }
  });

  test("a wrong value may go into some later parts and not others", () => {
    const random = seeded(seed);
    for (const paper of papers) {
      const part = random.pick(ids);
      const errors = { [part]: random.pick([0.992, 1.008, 0.98, 1.02]) };
      const takes = (earlier: string) =>
        earlier === part ? random.pick(["typed", "right"] as const) : "typed";
      const sheet = work(paper, { figures: 6, errors, takes });
      if (!sheet.isPossible) continue;
      const marks = markSheet(problem, paper.shown, sheet.typed, { units }).parts;
      const lost = ids.filter((other) => other !== part && marks[other].credit === 0);
      expect(lost, JSON.stringify([paper.shown, sheet.typed, errors])).toEqual([]);
    }
  });

  test("a message calls an earlier answer wrong only if it was not marked correct", () => {
    const random = seeded(seed);
    for (const paper of papers) {
      const marks = markSheet(problem, paper.shown, carelessSheet(paper, random), { units }).parts;
      for (const part of ids.filter((other) => marks[other].verdict === "carried")) {
        const { message } = marks[part];
        const named = problem.parts.filter(({ label }) => message.includes(`“${label}”`));
        expect(named).not.toEqual([]);
        for (const source of named) {
          const isCorrect = marks[source.id].verdict === "correct";
          expect(message).toMatch(isCorrect ? /within tolerance/ : /still wrong/);
        }
      }
    }
  });

  test("a slip that hides within one part's tolerance is named where it shows", () => {
    for (const slip of problem.slips) {
      const named = papers.slice(0, 20).flatMap(({ shown }) => {
        const typed = typeAnswer(problem, shown, { slip: slip.id });
        const { parts } = markSheet(problem, shown, typed);
        const off = Object.keys(parts).filter((part) => parts[part].verdict === "carried");
        if (off.length === 0 || Object.values(parts).some(({ credit }) => credit === 0)) return [];
        expect(withSources(problem, off)).toContain(firstDeparture(problem, parts));
        return [off.some((part) => parts[part].mistake === slip.id)];
      });
      expect(named, slip.id).not.toContain(false);
    }
  });
});
