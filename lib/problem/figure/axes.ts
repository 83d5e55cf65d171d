import { formatNumber, formatQuantity, parseUnit, prettyUnit } from "@/lib/quantity";
import type { DecimalMark } from "@/lib/quantity";
import type { UnitSystem } from "../problem";
import { alongside, beside, labelOf, type Label, type PlacedLabel } from "./label";
import { INK, STROKES, strokes, type Mark, type Stroke } from "./marks";
import type { Segment } from "./polyline";
import type { Plot } from "./schema";
import { FigureError, type Scope } from "./scope";
import { upright } from "./text";
import { angleTicksOver, ticksOver } from "./ticks";
import { heading, type Bounds } from "./vector";

const WIDTH = 280;
export const HEIGHT = 190;
const TICK_GAPS = 6;
const GRID: Stroke = { colour: "#dde3e9", width: 0.7, faint: true };
const [UP, LEFT, DOWN] = [heading(90), heading(180), heading(270)];

export interface PlotSetting {
  /** The variant's scope, with the plot's variable set to a value if one is passed. */
  scopeAt(value?: number): Scope;
  units: UnitSystem;
  decimal: DecimalMark;
}

export interface Axis {
  title: Label;
  ticks: { label: Label; at: number }[];
  toPixels(value: number): number;
  describe(value: number): string;
}

/** The x axis is as long as the curves. The y axis includes zero, and ends on round values. */
export function axesOf(plot: Plot, curves: Bounds, setting: PlotSetting): { x: Axis; y: Axis } {
  if (curves.left === curves.right) throw new FigureError("The range of a plot is empty.");
  const { left, right, bottom, top } = curves;
  return {
    x: axisOf(plot.x, { from: left, to: right, length: WIDTH, rounded: false }, setting),
    y: axisOf(
      plot.y,
      { from: Math.min(bottom, 0), to: Math.max(top, 0), length: HEIGHT, rounded: true },
      setting,
    ),
  };
}

interface Extent {
  from: number;
  to: number;
  length: number;
  rounded: boolean;
}

function axisOf(
  spec: Plot["y"],
  { from, to, length, rounded }: Extent,
  setting: PlotSetting,
): Axis {
  const { units, decimal } = setting;
  const unit = typeof spec.unit === "object" ? spec.unit[units] : (spec.unit ?? "");
  const { factor } = parseUnit(unit);
  const symbol = prettyUnit(unit);
  const findTicks = symbol === "°" ? angleTicksOver : ticksOver;
  const covering = findTicks(from / factor, to / factor, TICK_GAPS);
  const low = rounded ? Math.min(...covering) : from / factor;
  const high = rounded ? Math.max(...covering) : to / factor;
  const noise = 1e-9 * (high - low);
  const values = covering.filter((value) => value > low - noise && value < high + noise);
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
      const isZero = Math.abs(value / factor) < noise;
      return formatQuantity(isZero ? 0 : value, unit, 3, decimal);
    },
  };
}

export function gridOf(x: Axis, y: Axis): Mark[] {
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

export function axisLabels(x: Axis, y: Axis): PlacedLabel[] {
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
