import { around, beside, leadersFrom } from "../label";
import { arrow, line, LOAD, STROKES } from "../marks";
import { circlePoints, endOf, lengthOf, offset, pointAlong, startOf } from "../polyline";
import type { ElementOf, Formula } from "../schema";
import type { Sheet } from "../sheet";
import { between, distance, heading, leftOf, move, reverse } from "../vector";

const PRESSURE_SPACING = 22;
const MOST_PRESSURE_ARROWS = 80;

function isReversed(sheet: Sheet, sign: Formula | undefined): boolean {
  return sheet.number(sign ?? 1) < 0;
}

/** A force, or a coordinate axis, which is the same arrow in a thin line. */
export function drawArrow(sheet: Sheet, element: ElementOf<"force" | "axis">): void {
  const stroke = element.kind === "force" ? STROKES.load : STROKES.thin;
  const away = sheet.number(element.angle) + (element.push ? 180 : 0);
  const at = move(sheet.point(element.at), heading(away), element.gap ?? 0);
  const free = move(at, heading(away), element.length ?? 44);
  const pointsIn = Boolean(element.push) !== isReversed(sheet, element.sign);
  sheet.add(...arrow(pointsIn ? [free, at] : [at, free], stroke));
  sheet.label(
    element.label,
    (width) => [
      ...around(free, away, width, 6),
      ...around(between(at, free), away + 90, width, 8),
      ...leadersFrom(free, away, width),
    ],
    stroke.colour,
  );
}

export function drawTurn(sheet: Sheet, element: ElementOf<"moment" | "rotation">): void {
  const stroke = element.kind === "moment" ? STROKES.load : STROKES.motion;
  const centre = sheet.point(element.at);
  const [from, to] = [sheet.number(element.from), sheet.number(element.to)];
  const radius = sheet.length(element.radius ?? 0) + (element.size ?? 22);
  const points = circlePoints(centre, radius, from, to);
  sheet.add(...arrow(isReversed(sheet, element.sign) ? points.toReversed() : points, stroke));
  const middle = (from + to) / 2;
  const crown = move(centre, heading(middle), radius);
  sheet.label(
    element.label,
    (width) => [
      ...[middle, (middle + to) / 2, (middle + from) / 2, to, from].map((angle) =>
        beside(move(centre, heading(angle), radius), heading(angle), width, 7),
      ),
      ...around(crown, middle, width, 8),
      ...leadersFrom(crown, middle, width),
    ],
    stroke.colour,
  );
}

/** Arrows that press on a path from its right: from outside, on an anticlockwise arc. */
export function drawPressure(sheet: Sheet, pressure: ElementOf<"pressure">): void {
  const surface = sheet.path(pressure.path);
  const length = pressure.length ?? 18;
  const tails = offset(surface, -length);
  const wanted = Math.round(lengthOf(surface) / PRESSURE_SPACING);
  const gaps = Math.min(Math.max(wanted, 2), MOST_PRESSURE_ARROWS);
  const isClosed = distance(startOf(surface).at, endOf(surface).at) < 1;
  sheet.add(line(tails, STROKES.pressure));
  for (let index = isClosed ? 1 : 0; index <= gaps; index++) {
    const { at, outward } = pointAlong(surface, index / gaps);
    sheet.add(...arrow([move(at, leftOf(outward), -length), at], STROKES.pressure));
  }
  sheet.label(
    pressure.label,
    (width) =>
      [pressure.labelAt ?? 0.5, 0.25, 0.75, 0.375, 0.625, 0.125, 0.875, 0, 1].map((share) => {
        const { at, outward } = pointAlong(tails, share);
        return beside(at, reverse(leftOf(outward)), width);
      }),
    LOAD,
  );
}
