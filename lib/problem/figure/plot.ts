import { formatNumber, parseUnit, prettyUnit, type DecimalMark } from "@/lib/quantity";
import { formatQuantity } from "@/lib/quantity";
import { alongside, beside, labelOf, type Label, type PlacedLabel } from "./label";
import { BLUE, GREY, INK, line, LOAD, STROKES, strokes, type Mark, type Stroke } from "./marks";
import { placeLabels } from "./placement";
import type { Segment } from "./polyline";
import type { Plot } from "./schema";
import type { Scope } from "./scope";
import type { Scene } from "./svg";
import { plainText, upright } from "./text";
import { angleTicksOver, ticksOver } from "./ticks";
import { boundsOf, heading, type Vector } from "./vector";

const WIDTH = 280;
const HEIGHT = 190;
const SAMPLES = 80;
const LEGEND_ROW = 19;
const GRID: Stroke = { colour: "#dde3e9", width: 0.7, faint: true };
/** The dashes tell the curves apart in print, and for readers who do not see the colours. */
const CURVE_STROKES: Stroke[] = [
  { colour: BLUE, width: 2.2 },
  { colour: LOAD, width: 1.8, dashes: "7 4" },
  { colour: INK, width: 1.6, dashes: "1.6 3" },
  { colour: GREY, width: 1.6, dashes: "10 3 2 3" },
];
const [RIGHT, UP, LEFT, DOWN] = [heading(0), heading(90), heading(180), heading(270)];

export interface PlotSetting {
  /** The variant's scope, with the plot's variable set to a value if one is passed. */
  scopeAt(value?: number): Scope;
  units: "si" | "us";
  decimal: DecimalMark;
}

interface Curve {
  label: Label;
  /** In SI. */
  points: Vector[];
  stroke: Stroke;
}

interface Axis {
  title: Label;
  ticks: { label: Label; at: number }[];
  toPixels(value: number): number;
  describe(value: number): string;
}

function sampleCurves(plot: Plot, setting: PlotSetting): Curve[] {
  const scope = setting.scopeAt();
  const [from, to] = [scope.number(plot.x.from), scope.number(plot.x.to)];
  // Samples crowd towards the ends, where these curves are steepest.
  const samples = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const x = from + ((to - from) * (1 - Math.cos((Math.PI * index) / SAMPLES))) / 2;
    return { x, scope: setting.scopeAt(x) };
  });
  return plot.curves.map(({ label, formula }, index) => ({
    label: labelOf(scope.text(label), INK),
    points: samples.map((sample) => ({ x: sample.x, y: sample.scope.number(formula) })),
    stroke: CURVE_STROKES[index] ?? STROKES.outline,
  }));
}

function axisOf(
  spec: Plot["y"],
  range: [number, number],
  length: number,
  setting: PlotSetting,
): Axis {
  const { units, decimal } = setting;
  const unit = typeof spec.unit === "object" ? spec.unit[units] : (spec.unit ?? "");
  const { factor } = parseUnit(unit);
  const symbol = prettyUnit(unit);
  const findTicks = symbol === "°" ? angleTicksOver : ticksOver;
  const values = findTicks(range[0] / factor, range[1] / factor, 6);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const toPixels = (value: number): number => (length * (value / factor - low)) / (high - low);
  const title = setting.scopeAt().text(spec.label);
  return {
    title: labelOf(symbol ? [...title, upright(` (${symbol})`)] : title, INK),
    ticks: values.map((value) => ({
      label: labelOf([upright(formatNumber(value, 6, { decimal, trim: true }))], INK),
      at: toPixels(value * factor),
    })),
    toPixels,
    // Rounding noise is not read out as a tiny number.
    describe: (value: number): string => {
      const isZero = Math.abs(value / factor) < 1e-9 * (high - low);
      return formatQuantity(isZero ? 0 : value, unit, 3, decimal);
    },
  };
}

function gridOf(x: Axis, y: Axis): Mark[] {
  const upward = (at: number): Segment => [
    { x: at, y: 0 },
    { x: at, y: HEIGHT },
  ];
  const across = (at: number): Segment => [
    { x: 0, y: at },
    { x: WIDTH, y: at },
  ];
  return [
    strokes([...x.ticks.map(({ at }) => upward(at)), ...y.ticks.map(({ at }) => across(at))], GRID),
    strokes([upward(0), across(0), across(y.toPixels(0))], STROKES.thin),
  ];
}

function axisLabels(x: Axis, y: Axis): PlacedLabel[] {
  const widest = Math.max(...y.ticks.map(({ label }) => label.width));
  return [
    ...x.ticks.map(({ label, at }) => ({
      ...label,
      ...beside({ x: at, y: 0 }, DOWN, label.width, 10),
    })),
    ...y.ticks.map(({ label, at }) => ({
      ...label,
      ...beside({ x: 0, y: at }, LEFT, label.width),
    })),
    { ...x.title, ...beside({ x: WIDTH / 2, y: -25 }, DOWN, x.title.width) },
    { ...y.title, ...alongside({ x: -widest - 8, y: HEIGHT / 2 }, UP, LEFT) },
  ];
}

function legendOf(curves: Curve[]): PlacedLabel[] {
  if (curves.length === 1) return [];
  return curves.map(({ label, stroke }, index) => {
    const y = HEIGHT + LEGEND_ROW * (curves.length - index);
    const sample = line(
      [
        { x: 0, y },
        { x: 29, y },
      ],
      stroke,
    );
    const spot = beside({ x: 29, y }, RIGHT, label.width, 7);
    return { ...label, ...spot, marks: [sample] };
  });
}

function describe({ label, points }: Curve, x: Axis, y: Axis): string {
  const last = points.length - 1;
  const heights = points.map((point) => point.y);
  const turns = [Math.min(...heights), Math.max(...heights)].map((top) => heights.indexOf(top));
  const notable = points.filter((_, index) => [0, last, ...turns].includes(index));
  const readings = notable.map((point) => `${y.describe(point.y)} at ${x.describe(point.x)}`);
  return `${plainText(label.runs)}: ${readings.join(", then ")}.`;
}

export function layOutPlot(plot: Plot, setting: PlotSetting): Scene {
  const scope = setting.scopeAt();
  const curves = sampleCurves(plot, setting);
  const { left, right, bottom, top } = boundsOf(curves.flatMap((curve) => curve.points));
  const x = axisOf(plot.x, [left, right], WIDTH, setting);
  const y = axisOf(plot.y, [Math.min(bottom, 0), Math.max(top, 0)], HEIGHT, setting);

  const guides = (plot.marks ?? [])
    .map(({ label, at }) => ({ ...labelOf(scope.text(label), INK), value: scope.number(at) }))
    .filter(({ value }) => value >= left && value <= right)
    .map(({ value, ...label }) => ({ ...label, at: x.toPixels(value) }));
  const marks = [
    ...gridOf(x, y),
    ...guides.map(({ at }) =>
      line(
        [
          { x: at, y: 0 },
          { x: at, y: HEIGHT },
        ],
        STROKES.hidden,
      ),
    ),
    ...curves.map(({ points, stroke }) =>
      line(
        points.map((point) => ({ x: x.toPixels(point.x), y: y.toPixels(point.y) })),
        stroke,
      ),
    ),
  ];
  const requests = guides.map(({ at, ...label }) => ({
    ...label,
    spots: [0.94, 0.06, 0.8, 0.2, 0.65, 0.35].flatMap((share) =>
      [RIGHT, LEFT].map((side) => beside({ x: at, y: HEIGHT * share }, side, label.width)),
    ),
  }));

  const summary = `Plot of ${plainText(y.title.runs)} against ${plainText(x.title.runs)}.`;
  return {
    marks,
    labels: [...axisLabels(x, y), ...legendOf(curves), ...placeLabels(requests, marks)],
    caption: plainText(scope.text(plot.caption)),
    alt: [summary, ...curves.map((curve) => describe(curve, x, y))].join(" "),
  };
}
