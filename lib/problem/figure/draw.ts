import type { Values } from "@/lib/formula";
import { oncePer, type DecimalMark } from "@/lib/quantity";
import { withExactZeros } from "../exact-zeros";
import type { Problem, Variant } from "../problem";
import { solve } from "../solve";
import { listGivens } from "../statement";
import { layOutPicture } from "./picture";
import { findCollisions } from "./placement";
import { layOutPlot, sketchPlot } from "./plot";
import { createScope, type Printable, type Scope } from "./scope";
import { writeDrawing, type Drawing, type Scene } from "./svg";
import { layOutView, sketchView } from "./view";

type Kind = "figure" | "plots";

/** One view or plot, for one variant. */
interface Subject {
  /** Works out its formulas alone, which is far quicker than laying it out. A picture has none. */
  sketch?(): void;
  layOut(): Scene;
}

const MOST_RECENT = 8;

// A variant is drawn to see whether it can be handed out, and a moment later for its page.
const recentDrawings = oncePer<Problem, Map<string, Drawing>>(() => new Map());

/** Only givens and the names of table rows can be printed, so no label can hold an answer. */
function printableOf(problem: Problem, variant: Variant, decimal: DecimalMark): Printable {
  const printable = new Map<string, { symbol?: string; text: string }>();
  for (const [table, row] of Object.entries(variant.choices)) printable.set(table, { text: row });
  for (const given of listGivens(problem, variant, decimal)) printable.set(given.name, given);
  return printable;
}

function subjectsOf(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark,
  solved: Values = solve(problem, variant.shown),
): Record<Kind, Subject[]> {
  const { figure, plots } = problem.template;
  const values = withExactZeros(problem, solved);
  const printable = printableOf(problem, variant, decimal);
  return {
    figure: Object.values(figure?.views ?? {}).map((view): Subject => {
      // A scope of its own, so that a view that fails spoils no other.
      const scope = createScope(values, figure?.let ?? {}, printable);
      if ("picture" in view) return { layOut: () => layOutPicture(view, scope) };
      return { sketch: () => sketchView(view, scope), layOut: () => layOutView(view, scope) };
    }),
    plots: Object.values(plots ?? {}).map((plot) => {
      const scopeAt = (value?: number): Scope => {
        const known = value === undefined ? values : new Map(values).set(plot.x.name, value);
        return createScope(known, plot.let ?? {}, printable);
      };
      const setting = { scopeAt, units: variant.units, decimal };
      return { sketch: () => sketchPlot(plot, setting), layOut: () => layOutPlot(plot, setting) };
    }),
  };
}

/** For each view or plot, a function that draws it or throws. */
function drawersOf(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark,
  kind: Kind,
): (() => Drawing)[] {
  const recent = recentDrawings(problem);
  const shown = problem.givens.map(({ name }) => variant.shown[name]);
  const rows = [...problem.tables.keys()].map((table) => variant.choices[table]);
  return subjectsOf(problem, variant, decimal)[kind].map((subject, index) => () => {
    const key = JSON.stringify([kind, index, decimal, variant.units, shown, rows]);
    const drawing = recent.get(key) ?? writeDrawing(subject.layOut());
    const [oldest = ""] = recent.set(key, drawing).keys();
    if (recent.size > MOST_RECENT) recent.delete(oldest);
    return drawing;
  });
}

/** One drawing for each view of the figure. Safe to show before the answers are released. */
export function drawFigure(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): Drawing[] {
  return drawersOf(problem, variant, decimal, "figure").map((draw) => draw());
}

/** The plots show answers, so they belong with the worked solution only. */
export function drawPlots(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark = ".",
): Drawing[] {
  return drawersOf(problem, variant, decimal, "plots").map((draw) => draw());
}

/** For numbers that are stored, and so must be shown. Null stands for a drawing that fails. */
export function drawWhatCanBe(
  problem: Problem,
  variant: Variant,
  decimal: DecimalMark,
  kind: Kind,
): (Drawing | null)[] {
  return drawersOf(problem, variant, decimal, kind).map((draw) => {
    try {
      return draw();
    } catch {
      return null;
    }
  });
}

/** Throws if a formula of the figure or the plots has no value. */
export function sketchDrawings(problem: Problem, variant: Variant, solved: Values): void {
  const { figure, plots } = subjectsOf(problem, variant, ".", solved);
  for (const subject of [...figure, ...plots]) subject.sketch?.();
}

/** A sentence for each label, in the figure or the plots, that found no clear place. */
export function labelCollisions(problem: Problem, variant: Variant): string[] {
  const { figure, plots } = subjectsOf(problem, variant, ".");
  const scenes = [...figure, ...plots].map((subject) => subject.layOut());
  return scenes.flatMap(({ labels, marks }) => findCollisions(labels, marks));
}
