import { between, direction, distance, dot, heading, leftOf, move, ORIGIN } from "./vector";
import type { Vector } from "./vector";

export type Segment = [Vector, Vector];

/** A chord this long strays 0.1 px from a circle of radius 200 px. */
const ARC_STEP = 3.6;
/** A very short chord at each end of an arc gives it its true direction there. */
const TANGENT_STEP = 0.01;
const LONGEST_MITRE = 4;

export function arcPoints(centre: Vector, radii: Vector, from: number, to: number): Vector[] {
  const sweep = Math.max(-360, Math.min(360, to - from));
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / ARC_STEP));
  const nudge = Math.sign(sweep) * Math.min(TANGENT_STEP, Math.abs(sweep) / 3);
  const inner = Array.from({ length: count - 1 }, (_, index) => (sweep * (index + 1)) / count);
  return [0, nudge, ...inner, sweep - nudge, sweep].map((turned) => {
    const { x, y } = heading(from + turned);
    return { x: centre.x + radii.x * x, y: centre.y + radii.y * y };
  });
}

export function circlePoints(centre: Vector, radius: number, from = 0, to = 360): Vector[] {
  return arcPoints(centre, { x: radius, y: radius }, from, to);
}

export function segmentsOf(points: Vector[], closed = false): Segment[] {
  const segments: Segment[] = [];
  points.forEach((point, index) => {
    const next = points[index + 1] ?? (closed ? points[0] : undefined);
    if (next) segments.push([point, next]);
  });
  return segments;
}

export function withoutRepeats(points: Vector[]): Vector[] {
  return points.filter((point, index) => {
    const previous = points[index - 1];
    return !previous || distance(previous, point) > 1e-6;
  });
}

export interface Tip {
  at: Vector;
  outward: Vector;
}

export function startOf(points: Vector[]): Tip {
  const [at = ORIGIN, next = at] = points;
  return { at, outward: direction(next, at) };
}

export function endOf(points: Vector[]): Tip {
  return startOf(points.slice(-2).reverse());
}

export function extend(points: Vector[], by: number): Vector[] {
  const [start, end] = [startOf(points), endOf(points)];
  return [move(start.at, start.outward, by), ...points, move(end.at, end.outward, by)];
}

/** The parallel line to the left, with mitred corners. */
export function offset(points: Vector[], by: number): Vector[] {
  return points.map((point, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    const arriving = previous ? direction(previous, point) : direction(point, next ?? point);
    const leaving = next ? direction(point, next) : arriving;
    const tangent = direction(ORIGIN, between(arriving, leaving));
    const mitre = 1 / Math.max(dot(tangent, leaving), 1 / LONGEST_MITRE);
    return move(point, leftOf(tangent), by * mitre);
  });
}

export function lengthOf(points: Vector[]): number {
  return segmentsOf(points).reduce((sum, [a, b]) => sum + distance(a, b), 0);
}

/** The point a share of the way along, and the direction of travel there. */
export function pointAlong(points: Vector[], share: number): Tip {
  let remaining = lengthOf(points) * share;
  for (const [a, b] of segmentsOf(points)) {
    const outward = direction(a, b);
    if (remaining <= distance(a, b)) return { at: move(a, outward, remaining), outward };
    remaining -= distance(a, b);
  }
  return endOf(points);
}

/** Parallel lines across the inside of some rings, where a ring within a ring is a hole. */
export function hatchLines(rings: Vector[][], angle: number, spacing: number): Segment[] {
  const along = heading(angle);
  const across = leftOf(along);
  const crossings = new Map<number, Vector[]>();
  for (const [a, b] of rings.flatMap((ring) => segmentsOf(ring, true))) {
    const [from, to] = [dot(a, across) / spacing, dot(b, across) / spacing];
    for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
      const points = crossings.get(line) ?? [];
      points.push(between(a, b, (line - from) / (to - from)));
      crossings.set(line, points);
    }
  }
  return [...crossings.values()].flatMap((points) => {
    points.sort((a, b) => dot(a, along) - dot(b, along));
    return segmentsOf(points).filter((_, index) => index % 2 === 0);
  });
}
