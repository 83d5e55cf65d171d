import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileProblem, parseTemplate, readYaml, TemplateError } from "@/lib/problem";
import { shaft, SHAFT_YAML } from "../../support/shaft";

function faultsOf(changes) {
  try {
    shaft(changes);
    return [];
  } catch (error) {
    if (error instanceof TemplateError) return error.faults;
    throw error;
  }
}

const many = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`s${index}`, value]));

describe("a faulty template", () => {
  it.each([
    ["title", undefined, /missing/],
    ["format", 2, /format 1 only/],
    ["steps.tau.formulla", "1", /no such field/],
    ["steps.tau.formula", "T*D/(2*j)", /j is not a given or a step\. Did you mean J\?/],
    ["steps.tau.formula", "T/J", /but a stress or pressure is expected/],
    ["steps.tau.formula", "T + D", /adds a length to a moment/],
    ["steps.tau.formula", "Ssy", /not shown Ssy/],
    ["steps.tau.unit", { si: "MPa", us: "lbf" }, /US unit is a force/],
    ["steps.tau.unit", "blorp", /blorp/],
    ["steps.D", { formula: "1" }, /already the name of a given/],
    ["steps.constructor", { formula: "1" }, /reserved/],
    ["steps.sin", { formula: "1" }, /reserved/],
    ["steps", many(101, { formula: "1" }), /At most 100/],
    ["givens.D.si.step", 0, /over 0/],
    ["givens.D.si.step", undefined, /missing/],
    ["givens.D.si.to", "2*d", /only earlier givens/],
    ["givens.d.si.to", "D^2", /gives an area/],
    ["givens.D.si", { from: 9, to: 3, step: 1, unit: "mm" }, /backwards/],
    ["givens.D.si", { values: [0, 3], unit: "mm" }, /not positive/],
    ["givens.G", { label: "G", table: "metal" }, /no table called metal/],
    ["tables.material.1.us.G", "3 in", /a length, but the column is a stress/],
    ["tables.material.1.si", { G: "26 GPa" }, /columns G, Ssy/],
    ["possible.0.rule", "d < T", /compares a length with a moment/],
    ["sound.0.rule", "tau", /comparison/],
    ["parts.sigma", { label: "Stress" }, /no step sigma/],
    ["parts.tau.tolerance", "1 mm", /tolerance is a length/],
    ["slips.diameter-as-radius.steps.tau", "T", /stress or pressure is expected/],
    ["slips.diameter-as-radius.steps.sigma", "T", /no step or formula part/],
    ["statement", "Find {{tau}}.", /\{\{tau\}\} is not a given/],
    ["statement", "Take {{D} as given.", /two braces/],
    ["statement", "Take $D as given.", /not closed/],
  ])("is refused at %s (%#)", (path, value, message) => {
    const [first] = faultsOf({ [path]: value });
    expect(first).toEqual({ path, message: expect.stringMatching(message) });
  });

  it("names the steps of a circle", () => {
    expect(faultsOf({ "steps.J.formula": "T*D/tau" })).toEqual([
      { path: "steps.tau.formula", message: "These steps form a circle: J needs tau needs J." },
    ]);
  });

  it("reports every faulty formula at once", () => {
    const faults = faultsOf({ "steps.tau.formula": "x", "steps.theta.formula": "D" });
    expect(faults.map(({ path }) => path)).toEqual(["steps.tau.formula", "steps.theta.formula"]);
  });

  it("keeps a formula part to its variables", () => {
    const law = { label: "Law", formula: "T*L", variables: { T: { from: 1, to: 2 } } };
    expect(faultsOf({ "parts.law": law })).toEqual([
      { path: "parts.law.formula", message: "L is not one of the part's variables." },
    ]);
  });

  it("is refused when no answer to a formula part could be right", () => {
    const law = { label: "Law", formula: "sqrt(-x)", variables: { x: { from: 1, to: 2 } } };
    expect(faultsOf({ "parts.law": law })).toEqual([
      { path: "parts.law.formula", message: expect.stringMatching(/no finite value over most/) },
    ]);
  });

  it("is refused when its formulas are too long together", () => {
    const steps = many(30, { formula: "1+".repeat(400) + "1" });
    expect(faultsOf({ steps })[0].message).toMatch(/20000 characters in all/);
  });

  it("never fails with anything but a TemplateError", () => {
    const paths = "givens.D givens.d.si.to steps.J steps.J.unit parts.tau tables.material sound.0";
    fc.assert(
      fc.property(fc.constantFrom(...paths.split(" ")), fc.jsonValue(), (path, value) =>
        Array.isArray(faultsOf({ [path]: value })),
      ),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe("a sound template", () => {
  it("has its steps sorted by what they need, and otherwise as written", () => {
    const { J, tau, theta } = shaft().template.steps;
    const { steps } = shaft({ steps: { theta, tau, J } });
    expect(steps.map(({ name }) => name)).toEqual(["J", "theta", "tau"]);
  });

  it("offers US units only if every given has them", () => {
    expect(shaft().unitSystems).toEqual(["si", "us"]);
    expect(shaft({ "givens.L.us": undefined }).unitSystems).toEqual(["si"]);
  });

  it("survives being stored as JSON", () => {
    const { template } = shaft();
    const stored = JSON.parse(JSON.stringify(template));
    expect(compileProblem(parseTemplate(stored)).template).toEqual(template);
  });
});

describe("a template file", () => {
  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${SHAFT_YAML}`)],
    ["CRLF", Buffer.from(SHAFT_YAML.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(SHAFT_YAML.replaceAll("\n", "\r"))],
    ["UTF-16LE", Buffer.from(`\ufeff${SHAFT_YAML}`, "utf16le")],
    ["UTF-16LE and no mark", Buffer.from(SHAFT_YAML, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${SHAFT_YAML}`, "utf16le").swap16()],
  ])("reads the same with %s", (_, bytes) => {
    expect(readYaml(bytes)).toEqual(readYaml(SHAFT_YAML));
  });

  const bomb = Array.from({ length: 12 }, (_, level) => {
    const item = level === 0 ? "x" : `*a${level - 1}`;
    return `a${level}: &a${level} [${Array(9).fill(item).join(", ")}]`;
  }).join("\n");

  it.each([
    ["an alias bomb", bomb, /too many aliases/],
    ["an alias of itself", "a: &a [*a]", /nested at most|aliases/],
    ["deep nesting", "[".repeat(5000) + "]".repeat(5000), /nested at most/],
    ["too many bytes", "#".repeat(700_001), /at most 700 kB/],
    ["too many keys", "a: 1\n".repeat(10_000), /at most 25000 keys/],
    ["a legacy code page", Buffer.from("unit: µm", "latin1"), /Save it again as UTF-8/],
    ["a repeated key", "id: a\nid: b", /line 2/],
    ["a tag", "id: !!js/function f", /line 1/],
    ["nothing", "", /empty/],
  ])("is refused with %s", (_, source, message) => {
    expect(() => readYaml(source)).toThrow(message);
  });
});
