import { describe, expect, it } from "vitest";
import { loadProblem } from "@/lib/catalogue";
import { solve } from "@/lib/problem";

const solved = (id, shown) => Object.fromEntries(solve(loadProblem(id), shown));

function integrate(f, from, to, strips = 20_000) {
  const step = (to - from) / strips;
  let sum = 0;
  for (let i = 0; i < strips; i++) sum += f(from + (i + 0.5) * step);
  return sum * step;
}

describe("hook-capacity beyond its ranges", () => {
  const hook = { ri: "60 mm", h1: "24 mm", bi: "88 mm", h2: "100 mm", Sy: "500 MPa", SF: "2" };

  it.each([
    ["a segment whose circle takes in the centre of curvature", 80, 3],
    ["a segment whose circle touches the centre of curvature", 2 * Math.sqrt(184 * 4), 4],
    ["a segment of more than half a circle", 34, 30],
    ["equal widths", 88, 20],
  ])("matches strip integration for %s", (_, bo, h3) => {
    const radius = (bo ** 2 / 4 + h3 ** 2) / (2 * h3);
    const pieces = [
      [(r) => 88 * Math.sqrt(1 - ((84 - r) / 24) ** 2), 60, 84],
      [(r) => 88 + ((bo - 88) * (r - 84)) / 100, 84, 184],
      [(r) => 2 * Math.sqrt(radius ** 2 - (r - (184 + h3 - radius)) ** 2), 184, 184 + h3],
    ];
    const moment = (power) =>
      pieces.reduce((sum, [width, a, b]) => sum + integrate((r) => width(r) * r ** power, a, b), 0);
    const { A, rc, Am } = solved("hook-capacity", { ...hook, bo: `${bo} mm`, h3: `${h3} mm` });
    expect((A * 1e6) / moment(0)).toBeCloseTo(1, 6);
    expect((A * rc * 1e9) / moment(1)).toBeCloseTo(1, 6);
    expect((Am * 1e3) / moment(-1)).toBeCloseTo(1, 6);
  });
});

describe("c-frame beyond its ranges", () => {
  const frame = { ri: "30 mm", h: "50 mm", b: "50 mm", L: "100 mm", P: "9.5 kN" };

  it("has no stress at the centroid when loaded through the centre of curvature", () => {
    expect(solved("c-frame", { ...frame, L: "0 mm" }).r0).toBeCloseTo(0.055, 12);
  });

  it("reverses the published stress under a closing load", () => {
    expect(solved("c-frame", { ...frame, P: "-9.5 kN" }).sigma_i / 1e6).toBeCloseTo(-106.2, 1);
  });

  it("names a load line behind the inner surface", () => {
    expect(() => solved("c-frame", { ...frame, L: "-40 mm" })).toThrow("behind the inner surface");
  });
});

describe("shear-centre beyond its ranges", () => {
  const channel = (b1, b2) =>
    solved("shear-centre", { h: "200 mm", b1: `${b1} mm`, b2: `${b2} mm`, t: "4 mm", V: "10 kN" });

  it.each([
    ["3b²/(h + 6b) behind the web of an equal channel", 100, 100, -0.0375, 0.1],
    ["at the corner of an L", 0, 100, 0, 0],
    ["at the corner of an inverted L", 100, 0, 0, 0.2],
  ])("lies %s", (_, b1, b2, x, y) => {
    const { xs, ys } = channel(b1, b2);
    expect(xs).toBeCloseTo(x, 12);
    expect(ys).toBeCloseTo(y, 12);
  });

  it("names a section with no flange", () => {
    expect(() => channel(0, 0)).toThrow("At least one of the flanges");
  });
});
