import { describe, expect, test } from "vitest";
import { catalogueIds, loadIdOrFile } from "@/lib/catalogue";
import { drawVariant } from "@/lib/problem";
import { drawFigure, drawPlots, figureFaults, labelCollisions } from "@/lib/problem/figure";
import { extremeVariants } from "../../support/variants";
import { pathsIn } from "./support";

const SEEDS = 30;
const WIDEST = 380;

describe.each([...catalogueIds(), "tests/fixtures/figure-vocabulary.yaml"])("%s", (id) => {
  const problem = loadIdOrFile(id);

  test("has a figure without faults", () => {
    expect(problem.template.figure).toBeDefined();
    expect(figureFaults(problem.template)).toEqual([]);
  });

  test.each(problem.unitSystems)("draws cleanly in %s units", { timeout: 60_000 }, (units) => {
    const variants = [
      ...extremeVariants(problem, units).map(({ variant }) => variant),
      ...Array.from({ length: SEEDS }, (_, seed) => drawVariant(problem, `figure-${seed}`, units)),
    ];
    for (const variant of variants) {
      const givens = JSON.stringify(variant.shown);
      expect(labelCollisions(problem, variant), givens).toEqual([]);
      for (const drawing of [...drawFigure(problem, variant), ...drawPlots(problem, variant)]) {
        const { svg, caption, width, height } = drawing;
        expect(svg + caption, givens).not.toMatch(/NaN|Infinity|undefined|[{}\\]/);
        expect(width, givens).toBeLessThanOrEqual(WIDEST);
        const isCutOff = ({ x, y }: { x: number; y: number }) =>
          x < 0 || y < 0 || x > width || y > height;
        expect(pathsIn(svg).flat().filter(isCutOff), givens).toEqual([]);
      }
    }
  });
});
