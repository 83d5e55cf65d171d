import { line, STROKES, strokes, type Stroke } from "../marks";
import { circlePoints, endOf, extend, hatchLines, offset, startOf, type Tip } from "../polyline";
import type { BarEnd, ElementOf, Fill } from "../schema";
import type { Sheet } from "../sheet";
import { angleOf, leftOf, move, type Vector } from "../vector";

const HATCH_SPACING = 6;
const FILLS: Record<Fill, { colour?: string; hatchAngle?: number }> = {
  tint: { colour: "#e3ebf2" },
  shade: { colour: "#bccad6" },
  hatch: { colour: "#f1f5f8", hatchAngle: 45 },
  "back-hatch": { colour: "#dde5ec", hatchAngle: 135 },
  none: {},
};

function drawRegion(sheet: Sheet, rings: Vector[][], fill: Fill, stroke: Stroke): void {
  const { colour, hatchAngle } = FILLS[fill];
  if (hatchAngle === undefined) {
    sheet.add({ lines: rings, closed: true, fill: colour, stroke });
    return;
  }
  sheet.add(
    { lines: rings, closed: true, fill: colour },
    strokes(hatchLines(rings, hatchAngle, HATCH_SPACING), STROKES.hatch),
    { lines: rings, closed: true, stroke },
  );
}

function withMirrorImage(half: Vector[]): Vector[] {
  return [...half, ...half.map(({ x, y }) => ({ x, y: -y })).reverse()];
}

export function drawShape(sheet: Sheet, shape: ElementOf<"shape">): void {
  const paths = [shape.path, ...(shape.holes ?? [])].map((path) => sheet.path(path));
  const rings = shape.mirror ? paths.map(withMirrorImage) : paths;
  drawRegion(sheet, rings, shape.fill ?? "tint", STROKES[shape.style ?? "outline"]);
}

/** The points between the two edges of a bar, from its left to its right looking outward. */
function capOf({ at, outward }: Tip, half: number, end: BarEnd): Vector[] {
  const angle = angleOf(outward);
  if (end === "round") return circlePoints(at, half, angle + 90, angle - 90);
  if (end === "square") return [];
  const tooth = Math.min(half * 0.4, 7);
  const point = (across: number, along: number): Vector =>
    move(move(at, leftOf(outward), across * tooth), outward, along * tooth);
  return [point(0.9, 0), point(0.4, 1), point(-0.4, -1), point(-0.9, 0)];
}

export function drawBar(sheet: Sheet, bar: ElementOf<"bar">): void {
  const path = sheet.path(bar.path);
  const half = Math.abs(sheet.length(bar.depth)) / 2;
  const [first, last] = bar.ends ?? ["square", "square"];
  const outline = [
    ...offset(path, half),
    ...capOf(endOf(path), half, last),
    ...offset(path, -half).reverse(),
    ...capOf(startOf(path), half, first),
  ];
  drawRegion(sheet, [outline], bar.fill ?? "tint", STROKES.outline);
  if (bar.centreLine) sheet.add(line(extend(path, 5), STROKES.centre));
}
