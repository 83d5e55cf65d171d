import { describe, expect, it } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { extendFamily } from "@/lib/catalogue/families";
import { drawVariant, solve } from "@/lib/problem";

/** Each section as bands of [depth, inner width, outer width], from the inside out. */
const BANDS = {
  rectangle: ({ h, b }) => [[h, b, b]],
  triangle: ({ h, b }) => [[h, b, 0]],
  trapezoid: ({ h, bi, bo }) => [[h, bi, bo]],
  circle: ({ d }) => {
    const count = 2000;
    const turn = (k) => (Math.PI * k) / count;
    return Array.from({ length: count }, (_, k) => [
      (d / 2) * (Math.cos(turn(k)) - Math.cos(turn(k + 1))),
      d * Math.sin(turn(k)),
      d * Math.sin(turn(k + 1)),
    ]);
  },
  tee: ({ h, bi, ti, tw }) => [
    [ti, bi, bi],
    [h - ti, tw, tw],
  ],
  i: ({ h, bi, ti, bo, to, tw }) => [
    [ti, bi, bi],
    [h - ti - to, tw, tw],
    [to, bo, bo],
  ],
  box: ({ h, b, ti, to, tw }) => [
    [ti, b, b],
    [h - ti - to, 2 * tw, 2 * tw],
    [to, b, b],
  ],
  composite: ({ b, h1, h2 }) => [
    [h1, b, b],
    [h2, b, 0],
  ],
};

function integrate(ri, bands, integrand) {
  const strips = Math.ceil(4000 / bands.length);
  let [start, sum] = [ri, 0];
  for (const [depth, inner, outer] of bands) {
    for (let k = 0.5; k < strips; k++) {
      const width = inner + ((outer - inner) * k) / strips;
      sum += (integrand(start + (depth * k) / strips) * width * depth) / strips;
    }
    start += depth;
  }
  return sum;
}

const solved = (section, shown) =>
  Object.fromEntries(solve(loadProblem(`bending-${section}`), shown));

const inMillimetres = (lengths) => ({
  ...Object.fromEntries(Object.entries(lengths).map(([name, size]) => [name, `${size} mm`])),
  M: "-900 N*m",
});

describe.each(Object.keys(BANDS))("bending-%s", (section) => {
  const problem = loadProblem(`bending-${section}`);
  const variants = Array.from({ length: 20 }, (_, i) =>
    solved(section, drawVariant(problem, `${i}`, i % 2 ? "si" : "us").shown),
  );

  it("has the section properties that summing strips gives", () => {
    for (const values of variants) {
      const over = (integrand) => integrate(values.ri, BANDS[section](values), integrand);
      const A = over(() => 1);
      const rc = over((r) => r) / A;
      const expected = { A, rc, Am: over((r) => 1 / r), I: over((r) => (r - rc) ** 2) };
      for (const [name, value] of Object.entries(expected)) {
        expect(values[name] / value, name).toBeCloseTo(1, 5);
      }
    }
  });

  it("draws moments of both signs", () => {
    expect(new Set(variants.map(({ M }) => Math.sign(M)))).toEqual(new Set([-1, 1]));
  });
});

describe("the limits of a section", () => {
  it.each([
    ["trapezoid", "rectangle", { bi: 25, bo: 25 }],
    ["trapezoid", "triangle", { bi: 25, bo: 0 }],
    ["tee", "rectangle", { bi: 25, ti: 10, tw: 25 }],
    ["i", "rectangle", { bi: 25, ti: 20, bo: 25, to: 40, tw: 5 }],
    ["box", "rectangle", { b: 25, ti: 10, to: 10, tw: 12.5 }],
  ])("a %s can be a %s", (section, plain, lengths) => {
    const actual = solved(section, inMillimetres({ ri: 40, h: 60, ...lengths }));
    const expected = solved(plain, inMillimetres({ ri: 40, h: 60, b: 25 }));
    expect(actual.sigma_i / expected.sigma_i).toBeCloseTo(1, 10);
  });

  it.each([
    ["rectangle", { ri: 0, b: 25 }, "ri = 0 mm is impossible"],
    ["triangle", { ri: 600000, b: 25 }, "all but straight"],
    ["trapezoid", { bi: 0, bo: 0 }, "cannot both be zero"],
    ["tee", { bi: 25, ti: 61, tw: 5 }, "ti cannot be more than the overall depth"],
    ["i", { bi: 25, ti: 31, bo: 25, to: 30, tw: 5 }, "more than the overall depth"],
    ["box", { b: 25, ti: 31, to: 30, tw: 5 }, "more than the overall depth"],
    ["box", { b: 25, ti: 10, to: 10, tw: 13 }, "more than the overall width"],
  ])("a %s cannot have %j", (section, lengths, message) => {
    expect(() => solved(section, inMillimetres({ ri: 40, h: 60, ...lengths }))).toThrow(message);
  });
});

describe("a problem in a family", () => {
  it("drops an inherited entry with null", () => {
    const family = { givens: { h: { label: "Depth" }, M: {} }, slips: { log: {}, swap: {} } };
    const merged = extendFamily(family, { givens: { h: null, d: {} }, slips: { log: null } });
    expect(merged).toEqual({ givens: { d: {}, M: {} }, slips: { swap: {} } });
  });

  it("has its statement set into the family's, if that has a place for it", () => {
    const own = { statement: "It costs $$1.\n" };
    const statementIn = (statement) => extendFamily({ statement }, own).statement;
    expect(statementIn("A beam. {{statement}} Find it.")).toBe("A beam. It costs $$1. Find it.");
    expect(statementIn("A beam.")).toBe(own.statement);
  });
});
