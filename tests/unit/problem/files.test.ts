import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { describe, expect, it } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { compileProblem, exportTemplate, locateFaults, parseTemplate } from "@/lib/problem";
import { readYaml, templateJsonSchema } from "@/lib/problem";
import { shaft, SHAFT_YAML } from "../../support/shaft";

const templates = catalogueIds().map((id) => [id, loadProblem(id).template]);
// As text, since the order of givens and parts matters.
const readBack = (template) => JSON.stringify(parseTemplate(readYaml(exportTemplate(template))));

describe("an exported template", () => {
  it.each(templates)("reads back as itself: %s", (_, template) => {
    expect(readBack(template)).toBe(JSON.stringify(template));
  });

  it.each([
    "null",
    "1.50",
    "0x10",
    "a: b # c",
    "[x], {y}",
    "one\n\n  two \nthree",
    "'\"\\",
    "\u0007",
  ])("keeps the text %j", (text) => {
    const { template } = shaft({ title: text, "parts.J.label": text, statement: text });
    expect(readBack(template)).toBe(JSON.stringify(template));
  });

  it("keeps short entries on one line", () => {
    expect(exportTemplate(shaft().template)).toContain(
      "\n    si: { from: 30, to: 80, step: 1, unit: mm }\n",
    );
  });
});

describe("the place of a fault", () => {
  function placesIn(text) {
    try {
      compileProblem(parseTemplate(readYaml(text)));
      return [];
    } catch (error) {
      return locateFaults(text, error.faults).map(({ line, column }) => [line, column]);
    }
  }

  it.each([
    ["a formula", "T*D/(2*J)", "T + D", [52, 5]],
    ["a field of a list's entry", "tau < 0.8*Ssy", "tau < D", [43, 7]],
    ["a missing field, at its parent", "    label: Bore\n", "", [25, 3]],
    ["a name with a full stop", "  theta:\n", "  tau.x:\n", [55, 3]],
    ["a missing field at the top", "topic: torsion\n", "", [1, 1]],
    ["bad YAML", "title: Hollow", "title: a: Hollow", [3, 8]],
  ])("is found for %s", (_, from, to, place) => {
    const text = SHAFT_YAML.replace(from, to);
    expect(placesIn(text)).toEqual([place]);
    expect(placesIn(text.replaceAll("\n", "\r\n"))).toEqual([place]);
  });
});

it.each([
  ["a code fence", "```yaml\na: 1\nb: 2\n```", "lines of backticks"],
  ["a no-break space", "a:\u00a01\nb: 2", "no-break space"],
  ["a tab", "a:\n\tb: 1", "spaces, not a tab"],
  ["no space after a colon", "a: 1\nb:2", "a colon and a space"],
  ["a name used twice", "a: 1\na: 2", "used twice"],
  ["a colon in a title", "title: Torsion: a shaft", "quotes around a text that has a colon"],
  ["a text that starts with a placeholder", "a: {{d}} is given", "single quotes"],
  ["TeX in double quotes", 'a: "\\sigma"', "backslash"],
  ["an entry out of line", "a:\n  b: 1\n c: 2", "Line this up"],
])("YAML with %s is explained in plain words", (_, text, advice) => {
  expect(() => readYaml(text)).toThrow(advice);
});

describe("the published JSON Schema", () => {
  const published = JSON.parse(readFileSync("public/problem.schema.json", "utf8"));
  const accepts = new Ajv().compile(published);

  it("is current (hookwork schema > public/problem.schema.json)", () => {
    expect(published).toEqual(templateJsonSchema());
  });

  it.each(templates)("accepts %s", (_, template) => {
    accepts(template);
    expect(accepts.errors).toBeNull();
  });

  it("refuses a misspelt field", () => {
    expect(accepts({ ...shaft().template, slip: {} })).toBe(false);
  });
});
