import { FormulaError, namesIn, parseCondition, parseFormula } from "@/lib/formula";
import { parseUnit } from "@/lib/quantity";
import { messageOf, type Fault } from "../faults";
import { LIMITS } from "../limits";
import type { Template } from "../schema";
import { drawElement } from "./elements";
import { pictureBytes, readPicture } from "./picture-file";
import type { DrawnView, Figure, Formula, PictureView, Plot } from "./schema";
import { FigureError, setText, type Locals, type Printable, type Scope } from "./scope";
import { Sheet } from "./sheet";
import type { Run } from "./text";

type Path = (string | number)[];
type Check = [Path, () => unknown];

/** The faults of a template's figure and plots that show without drawing a variant. */
export function figureFaults(template: Template): Fault[] {
  const views = Object.values(template.figure?.views ?? {}).map((view) => ({
    ...view,
    picture: "",
  }));
  if (charactersIn([template.figure?.let, views, template.plots]) > LIMITS.figureCharacters) {
    const message = `The figure and plots may have at most ${LIMITS.figureCharacters} characters of formulas and text in all.`;
    return [{ path: template.figure ? "figure" : "plots", message }];
  }
  const checks = [
    ...(template.figure ? figureChecks(template, template.figure) : []),
    ...Object.entries(template.plots ?? {}).flatMap(([id, plot]) => plotChecks(template, id, plot)),
  ];
  return checks.flatMap(([path, check]) => {
    try {
      check();
      return [];
    } catch (error) {
      return [{ path: path.join("."), message: messageOf(error) }];
    }
  });
}

function charactersIn(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 0;
  return Object.values(value).reduce((sum: number, child) => sum + charactersIn(child), 0);
}

/** A formula that does not parse is reported where it stands, so here it uses nothing. */
function inputsOf(formula: Formula): string[] {
  try {
    return namesIn(parseFormula(String(formula)));
  } catch (error) {
    if (error instanceof FormulaError) return [];
    throw error;
  }
}

interface Inputs {
  name: string;
  uses: string[];
}

/** The names that are worked out, directly or not, from any of the sources. */
function dependentsOf(sources: string[], inputs: Inputs[]): Set<string> {
  const dependents = new Set<string>();
  const queue = [...sources];
  for (const source of queue) {
    for (const { name, uses } of inputs) {
      if (dependents.has(name) || !uses.includes(source)) continue;
      dependents.add(name);
      queue.push(name);
    }
  }
  return dependents;
}

/** A scope that checks whatever it is asked for, and answers with a stand-in. */
function checkingScope(template: Template, extra: string[], secret = new Set<string>()): Scope {
  const givens = Object.keys(template.givens);
  const known = new Set([...givens, ...Object.keys(template.steps), ...extra]);
  const printable: Printable = new Map(
    [...givens, ...Object.keys(template.tables ?? {})].map((name) => [name, { text: name }]),
  );
  function checkName(name: string): void {
    if (!known.has(name)) throw new FigureError(`${name} is not a given, a step or a variable.`);
    if (secret.has(name)) {
      throw new FigureError(
        `${name} would let a student measure an answer off the figure. Draw it at a nominal size.`,
      );
    }
  }
  return {
    number(formula: Formula): number {
      if (typeof formula === "string") namesIn(parseFormula(formula)).forEach(checkName);
      return 1;
    },
    holds(condition: string): boolean {
      namesIn(parseCondition(condition)).forEach(checkName);
      return true;
    },
    text: (source: string): Run[] => setText(source, printable),
  };
}

function localChecks(template: Template, locals: Locals, scope: Scope, path: Path): Check[] {
  const formulas = Object.entries(locals);
  const inputs = formulas.map(([name, formula]) => ({ name, uses: inputsOf(formula) }));
  return formulas.map(([name, formula]) => [
    [...path, "let", name],
    (): void => {
      if (Object.hasOwn(template.givens, name) || Object.hasOwn(template.steps, name)) {
        throw new FigureError(`${name} is already a given or a step.`);
      }
      scope.number(formula);
      if (dependentsOf([name], inputs).has(name)) {
        throw new FigureError(`${name} depends on itself.`);
      }
    },
  ]);
}

function figureChecks(template: Template, figure: Figure): Check[] {
  const locals = figure.let ?? {};
  const asked = Object.keys(template.parts).filter((name) => Object.hasOwn(template.steps, name));
  const steps = Object.entries(template.steps).map(([name, step]) => ({
    name,
    uses: inputsOf(step.formula),
  }));
  const secret = new Set([...asked, ...dependentsOf(asked, steps)]);
  const scope = checkingScope(template, Object.keys(locals), secret);

  const viewChecks = Object.entries(figure.views).flatMap(([id, view]): Check[] => {
    const path = ["figure", "views", id];
    return [
      [[...path, "caption"], (): unknown => scope.text(view.caption)],
      [[...path, "alt"], (): unknown => scope.text(view.alt)],
      ...("picture" in view
        ? pictureChecks(figure, view, scope, path)
        : drawChecks(view, scope, path)),
    ];
  });
  return [...localChecks(template, locals, scope, ["figure"]), ...viewChecks];
}

function drawChecks(view: DrawnView, scope: Scope, path: Path): Check[] {
  return view.draw.map((element, index) => [
    [...path, "draw", index],
    (): void => {
      if (element.when !== undefined) scope.holds(element.when);
      drawElement(new Sheet(scope, 0), element);
    },
  ]);
}

function pictureChecks(figure: Figure, view: PictureView, scope: Scope, path: Path): Check[] {
  const checkFile = (): void => {
    const uris = Object.values(figure.views).flatMap((each) =>
      "picture" in each ? each.picture : [],
    );
    if (uris.reduce((sum, uri) => sum + pictureBytes(uri), 0) > LIMITS.pictureBytes) {
      throw new FigureError(
        `A problem's pictures may have at most ${LIMITS.pictureBytes / 1000} kB in all. Crop or shrink them.`,
      );
    }
    readPicture(view.picture);
  };
  return [
    [[...path, "picture"], checkFile],
    ...(view.labels ?? []).map(({ text }, index): Check => [
      [...path, "labels", index, "text"],
      (): unknown => scope.text(text),
    ]),
  ];
}

function plotChecks(template: Template, id: string, plot: Plot): Check[] {
  const locals = plot.let ?? {};
  const outer = checkingScope(template, Object.keys(locals));
  const inner = checkingScope(template, [...Object.keys(locals), plot.x.name]);
  const at = (...path: Path): Path => ["plots", id, ...path];
  const checkAxis = ({ label, unit = "" }: Plot["y"]): void => {
    outer.text(label);
    for (const text of typeof unit === "string" ? [unit] : [unit.si, unit.us]) parseUnit(text);
  };
  return [
    ...localChecks(template, locals, inner, at()),
    [at("caption"), (): unknown => outer.text(plot.caption)],
    [
      at("x"),
      (): unknown => [checkAxis(plot.x), outer.number(plot.x.from), outer.number(plot.x.to)],
    ],
    [at("y"), (): unknown => checkAxis(plot.y)],
    ...plot.curves.map(({ label, formula, from = 0, to = 0 }, index): Check => [
      at("curves", index),
      (): unknown => [
        outer.text(label),
        inner.number(formula),
        outer.number(from),
        outer.number(to),
      ],
    ]),
    ...(plot.marks ?? []).map((mark, index): Check => [
      at("marks", index),
      (): unknown => [outer.text(mark.label), outer.number(mark.at)],
    ]),
  ];
}
