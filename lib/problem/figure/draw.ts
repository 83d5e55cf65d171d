import type { DecimalMark } from "@/lib/quantity";
import type { Problem, Variant } from "../problem";
import { solve } from "../solve";
import { listGivens } from "../statement";
import { layOutPicture } from "./picture";
import { findCollisions } from "./placement";
import { layOutPlot } from "./plot";
import { createScope, type Printable, type Scope } from "./scope";
import { writeDrawing, type Drawing, type Scene } from "./svg";
import { layOutView } from "./view";

/** Only givens and the names of table rows can be printed, so no label can hold an answer. */
function printableOf(problem: Problem, variant: Variant, decimal: DecimalMark): Printable {
  const printable = new Map<string, { symbol?: string; text: string }>();
  for (const [table, row] of Object.entries(variant.choices)) printable.set(table, { text: row });
  for (const given of listGivens(problem, variant, decimal)) printable.set(given.name, given);
  return printable;
}

function figureScenes(problem: Problem, variant: Variant, decimal: DecimalMark): Scene[] {
  const { figure } = problem.template;
  if (!figure) return [];
  const values = solve(problem, variant.shown);
  const scope = createScope(values, figure.let ?? {}, printableOf(problem, variant, decimal));
  return Object.values(figure.views).map((view) =>
    "picture" in view ? layOutPicture(view, scope) : layOutView(view, scope),
  );
}

function plotScenes(problem: Problem, variant: Variant, decimal: DecimalMark): Scene[] {
  const values = solve(problem, variant.shown);
  const printable = printableOf(problem, variant, decimal);
  return Object.values(problem.template.plots ?? {}).map((plot) => {
    const scopeAt = (value?: number): Scope => {
      const known = value === undefined ? values : new Map(values).set(plot.x.name, value);
      return createScope(known, plot.let ?? {}, printable);
    };
    return layOutPlot(plot, { scopeAt, units: variant.units, decimal });
  });
}

/** One drawing for each view of the figure. Safe to show before the answers are released. */
export function drawFigure(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): Drawing[] {
  return figureScenes(problem, variant, decimal).map(writeDrawing);
}

/** The plots show answers, so they belong with the worked solution only. */
export function drawPlots(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): Drawing[] {
  return plotScenes(problem, variant, decimal).map(writeDrawing);
}

/** A sentence for each label, in the figure or the plots, that found no clear place. */
export function labelCollisions(problem: Problem, variant: Variant): string[] {
  const scenes = [...figureScenes(problem, variant, "."), ...plotScenes(problem, variant, ".")];
  return scenes.flatMap(({ labels, marks }) => findCollisions(labels, marks));
}
