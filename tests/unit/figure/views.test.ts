import { describe, expect, test } from "vitest";
import { FigureError } from "@/lib/problem/figure";
import { hatchLines, offset } from "@/lib/problem/figure/polyline";
import { boundsOf, distance, sizeOf } from "@/lib/problem/figure/vector";
import { drawStrip, figureOf, pathsIn, STRIP, textsIn } from "./support";

const draw = (...elements: object[]) => drawStrip(figureOf(elements));
const square = (low: number, high: number) => [
  { x: low, y: low },
  { x: high, y: low },
  { x: high, y: high },
  { x: low, y: high },
];

describe("geometry", () => {
  test("is to scale, and fills the view", () => {
    const { svg, width } = draw(STRIP);
    const size = sizeOf(boundsOf(pathsIn(svg)[0] ?? []));
    expect(size.x / size.y).toBeCloseTo(5, 1);
    expect(width).toBeGreaterThan(350);
    expect(width).toBeLessThanOrEqual(360);
  });

  test("a quarter-circle bar spans its outer radius both ways", () => {
    const { svg } = draw({ kind: "bar", path: [{ radius: "L", to: 90 }], depth: "h" });
    const outline = pathsIn(svg)[0] ?? [];
    const { left, right, top: lowest } = boundsOf(outline);
    const radii = outline.map((point) => distance(point, { x: left, y: lowest }) / (right - left));
    expect(Math.max(...radii)).toBeCloseTo(1, 2);
    expect(Math.min(...radii)).toBeCloseTo(90 / 110, 2);
  });

  test("a parallel line has mitred corners", () => {
    const [, corner] = offset(square(0, 10).slice(0, 3), 2);
    expect(corner?.x).toBeCloseTo(8);
    expect(corner?.y).toBeCloseTo(2);
  });

  test("hatching covers a section and leaves its hole", () => {
    const lines = hatchLines([square(0, 100), square(25, 75)], 45, 0.5);
    const area = lines.reduce((sum, [a, b]) => sum + distance(a, b) * 0.5, 0);
    expect(area / (100 ** 2 - 50 ** 2)).toBeCloseTo(1, 2);
  });

  test("arrows go outside a narrow dimension only", () => {
    const overhang = (to: string) => {
      const dimension = { kind: "dimension", from: [0, 0], to: [to, 0] };
      const [strip = [], ...lines] = pathsIn(draw(STRIP, dimension).svg);
      return boundsOf(strip).left - boundsOf(lines.flat()).left;
    };
    expect(overhang("L/2")).toBe(0);
    expect(overhang("L/50")).toBeGreaterThan(10);
  });

  test.each([
    [{}, "right"],
    [{ push: true }, "right"],
    [{ sign: "h - L" }, "left"],
  ])("a force along x with %o points %s", (options, expected) => {
    const { svg } = draw(STRIP, { kind: "force", at: ["L", 0], angle: 0, ...options });
    const [tip, base] = pathsIn(svg).at(-1) ?? [];
    expect(Number(tip?.x) > Number(base?.x) ? "right" : "left").toBe(expected);
  });

  test("conditions choose elements, and variables may come in any order", () => {
    const point = (when: string, label: string) => ({ kind: "point", at: [0, 0], when, label });
    const elements = [point("ratio > 2", "slender"), point("ratio <= 2", "stocky")];
    const { svg } = drawStrip(figureOf(elements, { ratio: "span/h", span: "L" }));
    expect(textsIn(svg)).toEqual(["slender"]);
  });
});

describe("labels", () => {
  const labelled = (label: string) => draw(STRIP, { kind: "point", at: ["L/2", 0], label });

  test("print givens and symbols", () => {
    expect(textsIn(labelled("{{h}}").svg)).toEqual(["hmax = 20 mm"]);
    expect(textsIn(labelled("$\\sigma_i - {{L.value}}$").svg)).toEqual(["σi − 100 mm"]);
    expect(labelled("$r_i$").svg).toMatch(/italic">r<\/tspan><tspan [^>]*dy="3">i</);
    expect(labelled("x").alt).toBe("L = 100 mm");
  });

  test("stay text", () => {
    const text = `"><script>alert('&')</script>\u0000`;
    const view = { caption: text, alt: text, draw: [{ kind: "point", at: [0, 0], label: text }] };
    const { svg } = drawStrip({ figure: { views: { view } } });
    const tags = new Set([...svg.matchAll(/<\/?([^\s>]+)/g)].map(([, name]) => name));
    expect(tags).toEqual(new Set(["svg", "path", "text", "tspan"]));
    expect(svg).not.toMatch(/\p{Cc}|&(?!#\d+;)| id=/u);
  });

  test("that want the same place make way for each other", () => {
    const points = ["one", "two", "three"].map((label) => ({ kind: "point", at: [0, 0], label }));
    const { svg, collisions } = draw(...points);
    expect(new Set(svg.match(/translate\(.*?\)/g)).size).toBe(3);
    expect(collisions).toEqual([]);
  });

  test("with nowhere to go are reported", () => {
    const field = { kind: "shape", path: [{ radius: "L" }], fill: "hatch" };
    const point = { kind: "point", at: [0, 0], label: "lost" };
    expect(draw(field, point).collisions).toEqual(['The label "lost" lies across a line.']);
    expect(draw(...Array(28).fill(point)).collisions).toContain(
      'The labels "lost" and "lost" collide.',
    );
  });
});

test.each([
  ["no finite value", [{ kind: "point", at: ["sqrt(h - L)", 0] }]],
  ["at most 6000 points", Array(100).fill({ kind: "shape", path: [{ radius: "L" }] })],
  ["at most 30 labels", Array(31).fill({ kind: "point", at: [0, 0], label: "x" })],
  ["distance from the origin", [{ kind: "shape", path: [{ centre: [1e12, 0], radius: 1 }] }]],
  ["does not fit", [{ kind: "dimension", from: [0, 0], to: [1, 0], side: "above", beyond: 1e308 }]],
])("a view is refused: %s", (message, elements) => {
  expect(() => draw(...elements)).toThrow(FigureError);
  expect(() => draw(...elements)).toThrow(message);
});
