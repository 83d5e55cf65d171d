import { disc, line, STROKES, strokes } from "../marks";
import { hatchLines } from "../polyline";
import type { ElementOf } from "../schema";
import type { Sheet } from "../sheet";
import { heading, leftOf, move, type Vector } from "../vector";

const GROUND_DEPTH = 8;
const GROUND_MARGIN = 16;
const STAND_HEIGHT = 15;
const WHEEL_RADIUS = 2.5;

export function drawSupport(sheet: Sheet, support: ElementOf<"clamp" | "pin" | "roller">): void {
  const at = sheet.point(support.at);
  const angle = sheet.number(support.angle);
  const half = Math.abs(sheet.length(support.width ?? 0)) / 2 + GROUND_MARGIN;
  const down = heading(angle);
  const point = (across: number, depth: number): Vector =>
    move(move(at, leftOf(down), across), down, depth);
  const hollow = (centre: Vector): void =>
    sheet.add({ ...disc(centre, WHEEL_RADIUS, "#fff"), stroke: STROKES.thin });

  let level = 0;
  if (support.kind !== "clamp") {
    level = STAND_HEIGHT;
    const stand = [at, point(-9, level), point(9, level)];
    sheet.add({ lines: [stand], closed: true, fill: "#fff", stroke: STROKES.thin });
    hollow(at);
  }
  if (support.kind === "roller") {
    for (const across of [-5, 5]) hollow(point(across, level + WHEEL_RADIUS));
    level += 2 * WHEEL_RADIUS;
  }
  const face = [point(-half, level), point(half, level)];
  const ground = [...face, point(half, level + GROUND_DEPTH), point(-half, level + GROUND_DEPTH)];
  sheet.add(
    strokes(hatchLines([ground], angle + 45, 4.5), STROKES.thin),
    line(face, STROKES.outline),
  );
}
