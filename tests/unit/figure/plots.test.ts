import { expect, test } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { drawPlots } from "@/lib/problem/figure";
import { angleTicksOver, ticksOver } from "@/lib/problem/figure/ticks";
import { drawStrip, textsIn } from "./support";

function plotOf(curves: object[], to = "L") {
  const x = { name: "x", label: "Position", unit: "mm", from: 0, to };
  return drawStrip({ plots: { plot: { caption: "Plot.", x, y: { label: "Ratio" }, curves } } });
}

test("ticks are round and cover the range", () => {
  expect(ticksOver(-37, 74, 6)).toEqual([-40, -20, 0, 20, 40, 60, 80]);
  expect(ticksOver(0.1, 0.3, 2)).toEqual([0.1, 0.2, 0.3]);
  expect(ticksOver(0, 0, 2)).toEqual([-1, 0, 1]);
  expect(angleTicksOver(0, 360, 6)).toEqual([0, 90, 180, 270, 360]);
});

test("the text alternative reads out the ends and the peak", () => {
  expect(plotOf([{ label: "Arch", formula: "sin(pi*x/L)" }]).alt).toBe(
    "Plot of Ratio against Position (mm). Arch: 0 at 0 mm, then 1.00 at 50.0 mm, then 0 at 100 mm.",
  );
});

test("curves differ in their dashes, are named, and may cover part of the range", () => {
  const { svg, alt } = plotOf([
    { label: "First", formula: 1, to: "h" },
    { label: "Second", formula: 2, from: "h" },
  ]);
  expect(textsIn(svg)).toEqual(expect.arrayContaining(["First", "Second"]));
  expect(svg.match(/stroke-dasharray/g)).toHaveLength(2);
  expect(alt).toContain("Second: 2.00 at 20.0 mm, then 2.00 at 100 mm.");
});

test("an empty or overflowing range is refused", () => {
  expect(() => plotOf([{ label: "a", formula: 1 }], "0*L")).toThrow("empty");
  expect(() => plotOf([{ label: "a", formula: "1.7e308*cos(pi*x/L)" }])).toThrow("too extreme");
});

test("the flywheel's curves start at the published stresses, with the course's decimal mark", () => {
  const shown = {
    ...{ ri: "25 mm", ro: "150 mm", delta: "50 µm", omega: "5000 rpm" },
    ...{ E: "207 GPa", nu: "0.3", rho: "7860 kg/m^3" },
  };
  const [plot] = drawPlots(loadProblem("flywheel"), { units: "si", shown, choices: {} }, ",");
  expect(plot?.alt).toContain("running: 232 MPa at 25,0 mm");
  expect(plot?.alt).toContain("running: −182 MPa at 25,0 mm");
});
