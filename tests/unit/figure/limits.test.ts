import { expect, test } from "vitest";
import { figureFaults } from "@/lib/problem/figure";
import { drawStrip, figureOf, STRIP, stripTemplate, textsIn } from "./support";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const circle = (index) => ({ kind: "shape", path: [{ radius: `L*${1 + index / 50}` }] });
const note = (index) => ({ kind: "point", at: ["L", 0], label: `note ${index}` });

test("a view too crowded to search through still shows every label", () => {
  const { svg } = drawStrip(figureOf([...times(50, circle), ...times(30, note)]));
  expect(textsIn(svg).sort()).toEqual(times(30, (index) => `note ${index}`).sort());
});

test.each([
  ["6000 points", times(70, circle)],
  ["30 labels", [STRIP, ...times(31, note)]],
])("a view past %s is refused", (limit, draw) => {
  expect(() => drawStrip(figureOf(draw))).toThrow(`at most ${limit}`);
});

test("formulas past the figure's limit are refused with one fault", () => {
  const locals = Object.fromEntries(times(21, (index) => [`v${index}`, `${"L+".repeat(480)}L`]));
  expect(figureFaults(stripTemplate(figureOf([STRIP], locals)))).toEqual([
    { path: "figure", message: expect.stringContaining("at most 20000 characters") },
  ]);
});
