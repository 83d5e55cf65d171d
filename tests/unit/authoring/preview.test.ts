import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { SKETCHES, sketchView } from "@/lib/course/authoring/editing/sketches";
import { isUnfinished } from "@/lib/course/authoring/editing/unfinished";
import { preview } from "@/lib/course/authoring/workshop/preview";

const range = (unit: string) => ({ label: "", si: { from: 1000, to: 2000, step: 1, unit } });

function previewOf(fields: object) {
  const about = { format: 1, id: "draft", title: "Draft", topic: "general", summary: "Draft" };
  const givens = {
    d: range("mm"),
    L: range("mm"),
    P: range("N"),
    T: range("N*m"),
    w: range("N/m"),
  };
  const steps = { A: { formula: "d*L", unit: "mm^2" } };
  const source = stringify({ ...about, statement: "", givens, steps, parts: {}, ...fields });
  return preview({ source, seed: "1", units: null, decimal: ".", answers: {} });
}

describe("a draft whose words and parts are not yet written", () => {
  it("has nothing wrong with it while it is blank", () => {
    const { faults, view } = previewOf({ givens: {}, steps: {} });
    expect(faults.map(({ path }) => path)).toEqual(["statement", "givens"]);
    expect(faults.every(isUnfinished)).toBe(true);
    expect(view).toBeNull();
  });

  it("is shown, with what it lacks still listed", () => {
    const { faults, view } = previewOf({});
    expect(view!.solution.steps.map(({ name }) => name)).toEqual(["A"]);
    expect(faults.map(({ path }) => path)).toContain("givens.d.label");
  });

  it.each([
    ["P + d", "adds a length to a force"],
    ["d*h", "h is not a given or a step"],
    ["2*A", "form a circle"],
    ["d*L/0", "finite"],
    ["d*L + 5", "with its unit, as in 5[mm]"],
    ["d*5 mm", "a unit in brackets"],
  ])("has the mistake in %s caught at once", (formula, message) => {
    const { faults } = previewOf({ steps: { A: { formula, unit: "mm^2" } } });
    const mistakes = faults.filter((fault) => !isUnfinished(fault));
    expect(mistakes).toMatchObject([
      { path: expect.stringMatching(/^steps\.A/), message: expect.stringContaining(message) },
    ]);
  });
});

describe("the cause of a mistake", () => {
  const mistakesIn = (fields: object) =>
    previewOf(fields).faults.filter((fault) => !isUnfinished(fault));

  it("is the missing unit, if a step has none", () => {
    expect(mistakesIn({ steps: { A: { formula: "d*L" } } })).toMatchObject([
      { message: "The formula gives an area. Give the step a unit." },
    ]);
  });

  it.each([
    ["A < 9[m^2]", "steps.A"],
    ["d > 2*L", "sound.0"],
  ])("with a step that has no value, and the rule %s, is at %s", (rule, path) => {
    const steps = { A: { formula: "d*sqrt(-L^2)", unit: "mm^2" } };
    expect(mistakesIn({ steps, sound: [{ rule, reason: "Sample" }] })).toMatchObject([{ path }]);
  });
});

it("notes that °C is a difference of temperature, and says nothing of K", () => {
  const notesFor = (unit: string) =>
    previewOf({ givens: { t: range(unit) }, steps: { u: { formula: "2*t", unit: "K" } } }).view!
      .notes;
  expect(notesFor("degC")).toEqual([expect.stringMatching(/differences of temperature \(t\)/)]);
  expect(notesFor("K")).toEqual([]);
});

it.each(SKETCHES)("the sketch $title draws with clear labels, with or without givens", (sketch) => {
  for (const givens of [[], ["d", "L", "P", "T", "w"]]) {
    const { view } = previewOf({ figure: { views: { main: sketchView(sketch, givens) } } });
    expect(view!.notes).toEqual([]);
    expect(view!.problem.figure[0]!.svg.__html.includes("mm")).toBe(givens.length > 0);
  }
});
