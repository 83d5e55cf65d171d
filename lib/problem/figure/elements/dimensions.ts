import { alongside, around, beside, leadersFrom, onLeader, type Option, type Spot } from "../label";
import { arrow, arrowhead, line, STROKES, type Mark } from "../marks";
import { circlePoints, endOf, lengthOf, startOf } from "../polyline";
import type { ElementOf } from "../schema";
import type { Sheet } from "../sheet";
import { angleOf, between, direction, distance, dot, heading } from "../vector";
import { leftOf, move, reverse, type Vector } from "../vector";

const STROKE = STROKES.dimension;
const SIDES = { right: 0, above: 90, left: 180, below: 270 };
const DEFAULT_OFFSET = 18;
/** Below this length two arrowheads do not fit, and they go outside. */
const ROOM_FOR_ARROWS = 24;
const TAIL = 15;
const OVERSHOOT = 4;
/** Other lines meet at the ends of a radius, so its label keeps away from them. */
const RADIUS_INSET = 12;
const LEADER_LENGTHS = [16, 28, 42, 60, 85];

/** The line of a dimension, straight or curved, with an arrowhead at each end. */
function span(points: Vector[]): Mark[] {
  const tips = [startOf(points), endOf(points)];
  if (lengthOf(points) >= ROOM_FOR_ARROWS) {
    return [line(points, STROKE), ...tips.map(({ at, outward }) => arrowhead(at, outward, STROKE))];
  }
  const outside = tips.flatMap(({ at, outward }) => arrow([move(at, outward, TAIL), at], STROKE));
  return [line(points, STROKE), ...outside];
}

/** A line with a zigzag, which says that it is not drawn at its true length. */
function withBreak(from: Vector, to: Vector, share: number): Vector[] {
  const along = direction(from, to);
  const middle = between(from, to, share);
  const point = (forward: number, sideways: number): Vector =>
    move(move(middle, along, forward), leftOf(along), sideways);
  return [from, point(-4, 0), point(-2, 4), point(2, -4), point(4, 0), to];
}

function spotsAlong(from: Vector, to: Vector, side: Vector, width: number): Spot[] {
  const spare = distance(from, to) - width;
  if (spare < 8) return [];
  const along = direction(from, to);
  return [0, 0.25, -0.25, 0.45, -0.45].flatMap((shift) => {
    const anchor = move(between(from, to), along, shift * spare);
    return [alongside(anchor, along, side), alongside(anchor, along, reverse(side))];
  });
}

function dimensionSpots(from: Vector, to: Vector, side: Vector, width: number): Option[] {
  const middle = between(from, to);
  const tail = distance(from, to) < ROOM_FOR_ARROWS ? TAIL : 0;
  const isSymbol = width < 24;
  const level = [side, reverse(side)].map((toward) => beside(middle, toward, width, OVERSHOOT + 2));
  const ends = [endOf([from, to]), startOf([from, to])];
  const pastEnds = ends.map(({ at, outward }) => beside(at, outward, width, tail + 4));
  const offEnds = ends.flatMap(({ at, outward }) =>
    [0, 45, -45].map((turn) => {
      const spot = onLeader(move(at, outward, TAIL), heading(angleOf(outward) + turn), 12, width);
      const stem = line([at, move(at, outward, TAIL)], STROKE);
      return { ...spot, marks: [stem, ...(spot.marks ?? [])] };
    }),
  );
  return [
    ...(isSymbol ? level : []),
    ...spotsAlong(from, to, side, width),
    ...level.slice(0, 1),
    ...pastEnds,
    ...offEnds,
    alongside(middle, direction(from, to), side, OVERSHOOT + 2),
    ...level.slice(1),
    ...leadersFrom(middle, angleOf(side), width),
  ];
}

/** Of the two sides of a line, the upper one, or the left one if the line is upright. */
function upperSide(along: Vector): Vector {
  const side = leftOf(along);
  return side.y - side.x * 1e-3 > 0 ? side : reverse(side);
}

/** Draws the extension lines, and returns where the dimension line meets them. */
function drawExtensions(sheet: Sheet, dimension: ElementOf<"dimension">, side: Vector): Vector[] {
  const feet = [sheet.point(dimension.from), sheet.point(dimension.to)];
  const levels = feet.map((foot) => dot(foot, side));
  if (dimension.side && dimension.beyond !== undefined) {
    levels.push(sheet.coordinate(dimension.beyond) * Math.round(side.x + side.y));
  }
  const level = Math.max(...levels) + (dimension.offset ?? (dimension.side ? DEFAULT_OFFSET : 0));
  return feet.map((foot) => {
    const reach = level - dot(foot, side);
    if (reach > OVERSHOOT) {
      sheet.add(line([move(foot, side, 3), move(foot, side, reach + OVERSHOOT)], STROKE));
    }
    return move(foot, side, reach);
  });
}

export function drawDimension(sheet: Sheet, dimension: ElementOf<"dimension">): void {
  const along = direction(sheet.point(dimension.from), sheet.point(dimension.to));
  const aligned = dimension.offset ? leftOf(along) : upperSide(along);
  const side = dimension.side ? heading(SIDES[dimension.side]) : aligned;
  const ends = drawExtensions(sheet, dimension, side);
  const [from, to] = [startOf(ends).at, endOf(ends).at];
  sheet.add(...span(dimension.broken ? withBreak(from, to, 0.3) : ends));
  sheet.label(dimension.label, (width) => dimensionSpots(from, to, side, width));
}

function leadersOn(from: Vector, toward: Vector, width: number): Spot[] {
  return LEADER_LENGTHS.map((length) => onLeader(from, toward, length, width));
}

export function drawRadius(sheet: Sheet, radius: ElementOf<"radius">): void {
  const angle = sheet.number(radius.angle);
  const outward = heading(angle);
  const tip = sheet.polar(radius.centre, radius.radius, angle);
  const tail =
    radius.length === undefined ? sheet.point(radius.centre) : move(tip, outward, -radius.length);
  const points = radius.length === undefined ? [tail, tip] : withBreak(tail, tip, 0.25);
  const isCramped = distance(tail, tip) < ROOM_FOR_ARROWS / 2;
  sheet.add(...arrow(isCramped ? [move(tip, outward, TAIL), tip] : points, STROKE));
  const inset = Math.min(RADIUS_INSET, distance(tail, tip) / 2);
  sheet.label(radius.label, (width) => [
    ...spotsAlong(
      move(tail, outward, inset),
      move(tip, outward, -inset),
      upperSide(outward),
      width,
    ),
    ...(radius.length === undefined ? [] : around(tail, angle + 180, width)),
    ...leadersOn(tip, outward, width),
    ...leadersOn(tail, reverse(outward), width),
    ...leadersFrom(between(tail, tip), angle + 90, width),
  ]);
}

export function drawDiameter(sheet: Sheet, diameter: ElementOf<"diameter">): void {
  const angle = sheet.number(diameter.angle);
  const outward = heading(angle);
  const centre = sheet.point(diameter.centre);
  const radius = sheet.length(diameter.radius);
  const [from, to] = [move(centre, outward, -radius), move(centre, outward, radius)];
  sheet.add(...span([from, to]));
  sheet.label(diameter.label, (width) => [
    ...leadersOn(to, outward, width),
    ...leadersOn(from, reverse(outward), width),
    ...leadersFrom(to, angle, width),
  ]);
}

export function drawAngle(sheet: Sheet, element: ElementOf<"angle">): void {
  const centre = sheet.point(element.centre);
  const radius = sheet.length(element.radius);
  const [from, to] = [sheet.number(element.from), sheet.number(element.to)];
  sheet.add(...span(circlePoints(centre, radius, from, to)));
  const onArc = (angle: number): Vector => move(centre, heading(angle), radius);
  const middle = (from + to) / 2;
  const angles = [0, 0.2, -0.2, 0.35, -0.35].map((shift) => middle + shift * (to - from));
  sheet.label(element.label, (width) => [
    ...angles.map((angle) => beside(onArc(angle), heading(angle), width)),
    ...angles.map((angle) => beside(onArc(angle), heading(angle + 180), width)),
    ...leadersFrom(onArc(middle), middle, width),
  ]);
}
