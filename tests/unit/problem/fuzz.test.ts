import fc from "fast-check";
import { expect, test } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { markSheet, typeAnswer } from "@/lib/marking";
import { compileProblem, locateFaults, parseTemplate, readYaml } from "@/lib/problem";
import { drawFigure, drawPlots, drawVariant, workSolution, writeStatement } from "@/lib/problem";
import { FigureError, TemplateError, type Problem } from "@/lib/problem";
import { damaged, fuzzRuns, unlessRefused } from "../../support/fuzz";
import { shaft, SHAFT_YAML } from "../../support/shaft";

const SCRIPT = '"><script>alert(1)</script>';
const NUMBERS = [0, -1, 0.5, 1e-9, 1e9, 5e-324, 1e308, -1e308, Infinity, NaN];
const TEXTS = ["", " ", "0", "1/0", "0/0", "pi", "1e308*9", "mm", "°C", "%", "0%", "3 sf", "{{x}}"];
const ODD_VALUES = [...NUMBERS, ...TEXTS, SCRIPT, "__proto__", "toString", null, true, [], {}];

/** Every entry of every list and map, as its holder and its key. */
function placesIn(data) {
  if (typeof data !== "object" || data === null) return [];
  return Object.entries(data).flatMap(([key, value]) => [[data, key], ...placesIn(value)]);
}

const index = fc.noBias(fc.nat());
const change = fc.record({
  kind: fc.constantFrom("set", "set", "number", "number", "borrow", "borrow", "drop", "rename"),
  target: index,
  other: index,
  value: fc.constantFrom(...ODD_VALUES),
});

/** Borrowing a value from a field of the same name keeps many templates well formed. */
function apply(data, { kind, target, other, value }) {
  const all = placesIn(data);
  const places = all.filter(([map, key]) => kind !== "number" || typeof map[key] === "number");
  const [holder, key] = places[target % places.length];
  const peers = all.filter(([, name]) => name === key);
  const [lender] = peers[other % peers.length];
  const old = holder[key];
  if (kind === "set") holder[key] = structuredClone(value);
  else if (kind === "number") holder[key] = NUMBERS[other % NUMBERS.length];
  else if (kind === "borrow") holder[key] = structuredClone(lender[key]);
  else if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else delete holder[key];
  if (kind === "rename" && !Array.isArray(holder)) {
    Object.defineProperty(holder, String(value), {
      value: old,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** All that is done with a problem for one student. */
function expectUsable(problem: Problem) {
  for (const units of problem.unitSystems) {
    const variant = unlessRefused([TemplateError], () => drawVariant(problem, "fuzz", units));
    if (!variant) continue;
    const printed = JSON.stringify([
      writeStatement(problem, variant),
      workSolution(problem, variant),
    ]);
    expect(printed).not.toMatch(/NaN|Infinity|undefined/);

    for (const draw of [drawFigure, drawPlots]) {
      const drawings = unlessRefused([FigureError], () => draw(problem, variant)) ?? [];
      for (const { svg } of drawings) expect(svg).not.toMatch(/<script|NaN|Infinity|undefined/);
    }

    const typed = typeAnswer(problem, variant.shown, { units, figures: 15 });
    const { parts } = markSheet(problem, variant.shown, typed, { units });
    for (const mark of Object.values(parts)) expect(mark).toMatchObject({ verdict: "correct" });
  }
}

test("a changed template is refused in words, or can be set, solved, drawn and marked", () => {
  let accepted = 0;
  const templateOf = (id) => (id === "shaft" ? shaft() : loadProblem(id)).template;
  const ids = fc.oneof(fc.constant("shaft"), fc.constantFrom(...catalogueIds()));
  fc.assert(
    fc.property(ids, fc.array(change, { minLength: 1, maxLength: 2 }), (id, changes) => {
      const data = JSON.parse(JSON.stringify(templateOf(id)));
      changes.forEach((each) => apply(data, each));
      const problem = unlessRefused([TemplateError], () => compileProblem(parseTemplate(data)));
      if (!problem) return;
      accepted++;
      expectUsable(problem);
    }),
    fuzzRuns(600),
  );
  expect(accepted).toBeGreaterThan(60);
});

const YAML_PIECES = [
  ...String.raw`: - ? # & * ! | > ' " % @ , [ ] { } ~ --- ... &a *a <<: !!binary .inf .nan 0x1 \u0000`.split(
    " ",
  ),
  ...["\n", "\t", "  ", ": ", "\r", "\0", "\ufeff", "\u2028", "\ud800", "\n__proto__: {a: 1}\n"],
];

test("a damaged file is usable, or is refused with each fault on one of its lines", () => {
  fc.assert(
    fc.property(damaged(fc.constant(SHAFT_YAML), YAML_PIECES), (text) => {
      try {
        expectUsable(compileProblem(parseTemplate(readYaml(text))));
      } catch (error) {
        if (!(error instanceof TemplateError)) throw error;
        expect(error.faults).not.toEqual([]);
        for (const { line = 1 } of locateFaults(text, error.faults)) {
          expect(line).toBeLessThanOrEqual(text.split(/[\r\n]/).length);
        }
      }
    }),
    fuzzRuns(600),
  );
});

test("bytes at random are refused in words", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
      expect(() => parseTemplate(readYaml(bytes))).toThrow(TemplateError);
    }),
    fuzzRuns(1000),
  );
});
