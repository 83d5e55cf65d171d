import { endOf, type Segment } from "./polyline";
import { between, distance, heading, leftOf, move, type Vector } from "./vector";

export const INK = "#1f2933";
export const LOAD = "#b4432b";
export const BLUE = "#1f5f8b";
export const GREY = "#616e7c";

export interface Stroke {
  colour: string;
  width: number;
  dashes?: string;
  /** A label would rather not cross this line, but stays legible if it does. */
  faint?: boolean;
}

/** One SVG path, in pixels. Everything but text is drawn with these. */
export interface Mark {
  lines: Vector[][];
  closed?: boolean;
  stroke?: Stroke;
  fill?: string;
}

export const STROKES = {
  outline: { colour: INK, width: 1.6 },
  thin: { colour: INK, width: 0.8 },
  centre: { colour: GREY, width: 0.7, dashes: "13 3 2 3", faint: true },
  hidden: { colour: INK, width: 0.9, dashes: "5 3" },
  hatch: { colour: GREY, width: 0.7 },
  dimension: { colour: INK, width: 0.7 },
  load: { colour: LOAD, width: 2 },
  pressure: { colour: LOAD, width: 0.9 },
  motion: { colour: BLUE, width: 1.4 },
} satisfies Record<string, Stroke>;

export function line(points: Vector[], stroke: Stroke): Mark {
  return { lines: [points], stroke };
}

export function strokes(segments: Segment[], stroke: Stroke): Mark {
  return { lines: segments, stroke };
}

/** A dot of a few pixels, which needs far fewer corners than a circle. */
export function disc(centre: Vector, radius: number, fill: string): Mark {
  const corners = Array.from({ length: 18 }, (_, index) =>
    move(centre, heading(20 * index), radius),
  );
  return { lines: [corners], closed: true, fill };
}

function headLength(stroke: Stroke): number {
  return 6.5 + 3 * stroke.width;
}

export function arrowhead(tip: Vector, pointing: Vector, stroke: Stroke): Mark {
  const base = move(tip, pointing, -headLength(stroke));
  const halfWidth = 1.2 + 1.6 * stroke.width;
  const corners = [1, -1].map((side) => move(base, leftOf(pointing), side * halfWidth));
  return { lines: [[tip, ...corners]], closed: true, fill: stroke.colour };
}

/** A line with a head at its end. The line stops at the head, which keeps the tip sharp. */
export function arrow(points: Vector[], stroke: Stroke): Mark[] {
  const tip = endOf(points).at;
  const reach = headLength(stroke) - 1;
  const last = points.findLastIndex((point) => distance(point, tip) > reach);
  const [outside, inside] = points.slice(last, last + 2);
  if (!outside || !inside) return [arrowhead(tip, endOf(points).outward, stroke)];
  const [far, near] = [distance(outside, tip), distance(inside, tip)];
  const base = between(outside, inside, (far - reach) / (far - near));
  return [
    line([...points.slice(0, last + 1), base], stroke),
    arrowhead(tip, endOf([base, tip]).outward, stroke),
  ];
}
