import { compileProblem, drawWithRecord, parseTemplate } from "@/lib/problem";
import { drawFigure, drawPlots, labelCollisions } from "@/lib/problem/figure";

/** A strip 100 mm by 20 mm, whose area is asked. */
export function stripTemplate(extra: object) {
  return parseTemplate({
    format: 1,
    id: "strip",
    title: "Strip",
    topic: "sample",
    summary: "A strip.",
    statement: "Find the area.",
    givens: {
      L: { label: "Length", symbol: "L", si: { values: [100], unit: "mm" } },
      h: { label: "Depth", symbol: "h_{\\mathrm{max}}", si: { values: [20], unit: "mm" } },
    },
    steps: {
      half: { symbol: "c", formula: "h/2", unit: "mm", explain: "Half the depth." },
      A: { symbol: "A", formula: "L*h", unit: "mm^2", explain: "The area." },
      side: { symbol: "s", formula: "sqrt(A)", unit: "mm", explain: "An equal square." },
    },
    parts: { A: { label: "Area" } },
    ...extra,
  });
}

export function figureOf(draw: object[], locals = {}) {
  return { figure: { let: locals, views: { main: { caption: "A strip.", alt: "{{L}}", draw } } } };
}

export function drawStrip(extra: object) {
  const problem = compileProblem(stripTemplate(extra));
  const { variant } = drawWithRecord(problem, "seed");
  const [drawing] = [...drawFigure(problem, variant), ...drawPlots(problem, variant)];
  if (!drawing) throw new Error("Nothing was drawn.");
  return { ...drawing, collisions: labelCollisions(problem, variant) };
}

export const STRIP = {
  kind: "shape",
  path: [
    [0, "half"],
    ["L", "half"],
  ],
  mirror: true,
};

/** The points of each path in an SVG. */
export function pathsIn(svg: string) {
  return [...svg.matchAll(/ d="([^"]*)"/g)].map(([, data = ""]) =>
    [...data.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)].map(([, x, y]) => ({
      x: Number(x),
      y: Number(y),
    })),
  );
}

export function textsIn(svg: string) {
  return [...svg.matchAll(/<text .*?<\/text>/g)].map(([text]) => text.replace(/<[^>]*>/g, ""));
}
