import { around, beside, leadersFrom } from "../label";
import { disc, INK, line, STROKES, strokes } from "../marks";
import { circlePoints, endOf, extend, startOf } from "../polyline";
import type { ElementOf } from "../schema";
import type { Sheet } from "../sheet";
import { angleOf, heading, move, type Vector } from "../vector";

export function drawLine(sheet: Sheet, element: ElementOf<"line">): void {
  const path = sheet.path(element.path);
  const overrun = element.extend ?? (element.style === "centre" ? 8 : 0);
  const points = overrun > 0 ? extend(path, overrun) : path;
  sheet.add(line(points, STROKES[element.style ?? "thin"]));
  const [start, end] = [startOf(points), endOf(points)];
  sheet.label(element.label, (width) => [
    ...around(end.at, angleOf(end.outward), width),
    ...around(start.at, angleOf(start.outward), width),
    ...leadersFrom(end.at, angleOf(end.outward), width),
  ]);
}

/** A cutting plane: thin across the part, with a heavy stroke and the letter at each end. */
export function drawCut(sheet: Sheet, cut: ElementOf<"cut">): void {
  const points = [sheet.point(cut.from), sheet.point(cut.to)];
  sheet.add(line(points, STROKES.thin));
  for (const { at, outward } of [startOf(points), endOf(points)]) {
    const tip = move(at, outward, 12);
    sheet.add(line([move(at, outward, 4), tip], { colour: INK, width: 2.2 }));
    sheet.label(cut.label, (width) => [
      ...around(tip, angleOf(outward), width, 4),
      ...leadersFrom(tip, angleOf(outward), width),
    ]);
  }
}

const POINT_RADIUS = { dot: 2.4, cross: 5, centroid: 5, none: 0 };

function drawCentroid(sheet: Sheet, at: Vector, radius: number): void {
  const quarters = [0, 180].map((from) => [at, ...circlePoints(at, radius, from, from + 90)]);
  sheet.add(
    { ...disc(at, radius, "#fff"), stroke: STROKES.thin },
    { lines: quarters, closed: true, fill: INK },
  );
}

export function drawPoint(sheet: Sheet, point: ElementOf<"point">): void {
  const { mark = "dot" } = point;
  const at = sheet.point(point.at);
  const angle = sheet.number(point.angle ?? 45);
  const radius = POINT_RADIUS[mark];
  const arm = (degrees: number): Vector => move(at, heading(degrees), radius);
  if (mark === "dot") sheet.add(disc(at, radius, INK));
  if (mark === "centroid") drawCentroid(sheet, at, radius);
  if (mark === "cross") {
    sheet.add(
      strokes(
        [
          [arm(0), arm(180)],
          [arm(90), arm(270)],
        ],
        STROKES.thin,
      ),
    );
  }
  const isBareText = mark === "none" && point.angle === undefined;
  sheet.label(point.label, (width) => [
    isBareText ? { centre: at, angle: 0 } : beside(at, heading(angle), width, radius + 3),
    ...around(at, angle, width, radius + 5),
    ...leadersFrom(at, angle, width),
  ]);
}

export function drawLeader(sheet: Sheet, leader: ElementOf<"leader">): void {
  const at = sheet.point(leader.at);
  const angle = sheet.number(leader.angle);
  sheet.add(disc(at, 1.6, INK));
  sheet.label(leader.label, (width) => leadersFrom(at, angle, width, leader.length));
}
