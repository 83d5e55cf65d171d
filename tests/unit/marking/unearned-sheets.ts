import { partUnit } from "@/lib/problem";
import type { Problem } from "@/lib/problem";
import { numericIds, papersOf, seeded, write } from "./students";
import type { Paper } from "./students";

const PAPERS = 200;

type Marker = (paper: Paper, typed: Record<string, string>) => Record<string, { credit: number }>;

/** The parts that sheets with no work behind them earn, over `PAPERS` variants in each system of units. */
export function countUnearned(problem: Problem, mark: Marker) {
  const counts = { copied: 0, guessed: 0, zeros: 0, ones: 0 };
  const { next, pick } = seeded(1);
  for (const units of problem.unitSystems) {
    const papers = papersOf(problem, units, PAPERS);
    for (const [index, paper] of papers.entries()) {
      const earned = (textFor: (id: string) => string): number => {
        const typed = Object.fromEntries(numericIds(problem).map((id) => [id, textFor(id)]));
        return Object.values(mark(paper, typed)).reduce((sum, { credit }) => sum + credit, 0);
      };
      const from = (other: Paper, id: string, figures: number, factor = 1): string =>
        write(paper, id, other.solved.get(id) * factor, figures).text;
      const unitOf = (id: string): string =>
        partUnit(
          problem.parts.find((part) => part.id === id),
          units,
        );

      counts.copied += earned((id) => from(papers.at(index - 1), id, 3));
      counts.copied += earned((id) => from(papers.at(index - 2), id, 4));
      counts.guessed += earned((id) => from(pick(papers), id, 3));
      counts.guessed += earned((id) => from(paper, id, 3, 2 ** (2 * next() - 1)));
      counts.zeros += earned((id) => `0 ${unitOf(id)}`);
      counts.ones += earned((id) => `1 ${unitOf(id)}`);
    }
  }
  return counts;
}
