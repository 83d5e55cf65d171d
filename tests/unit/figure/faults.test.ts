import { expect, test } from "vitest";
import { figureFaults } from "@/lib/problem/figure";
import { figureOf, STRIP, stripTemplate } from "./support";

const faultsOf = (extra: object) => figureFaults(stripTemplate(extra));

test("a figure may use givens, and steps that are not answers", () => {
  expect(faultsOf(figureOf([STRIP]))).toEqual([]);
});

test.each([
  [{ at: ["width", 0] }, "width is not a given"],
  [{ at: ["constructor", 0] }, "constructor is not a given"],
  [{ at: ["(L", 0] }, "bracket"],
  [{ at: ["A/h", 0] }, "A would let a student measure an answer"],
  [{ at: ["side", 0] }, "side would let a student measure an answer"],
  [{ when: "A > 0" }, "A would let a student measure an answer"],
  [{ label: "{{A}}" }, "{{A}} is not a given"],
  [{ label: "$x" }, "not closed"],
])("an element with %j is refused", (fields, message) => {
  expect(faultsOf(figureOf([STRIP, { kind: "point", at: [0, 0], ...fields }]))).toEqual([
    { path: "figure.views.main.draw.1", message: expect.stringContaining(message) },
  ]);
});

test.each([
  [{ a: "b", b: "a" }, "a depends on itself"],
  [{ L: 1 }, "L is already a given"],
  [{ a: "2*A" }, "measure an answer"],
])("the variables %j are refused", (locals, message) => {
  expect(faultsOf(figureOf([STRIP], locals))[0]?.message).toContain(message);
});

test("a plot may use answers, but not unknown names or units", () => {
  const plot = {
    caption: "Area.",
    x: { name: "x", label: "x", unit: "blobs", from: 0, to: "L" },
    y: { label: "y" },
    curves: [
      { label: "known", formula: "A*x" },
      { label: "unknown", formula: "z" },
    ],
  };
  const paths = faultsOf({ plots: { plot } }).map(({ path }) => path);
  expect(paths).toEqual(["plots.plot.x", "plots.plot.curves.1"]);
});
