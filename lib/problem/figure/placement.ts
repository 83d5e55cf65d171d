import { cornersOf, LABEL_HEIGHT, type LabelRequest, type PlacedLabel } from "./label";
import type { Mark } from "./marks";
import { segmentsOf, type Segment } from "./polyline";
import { plainText } from "./text";
import { boundsOf, dot, heading, leftOf, type Bounds, type Vector } from "./vector";

/** Costs are in places down a label's list of spots. */
const COLLISION_COST = 1000;
const FAINT_LINE_COST = 12;
const CLEARANCE = 1.5;

interface Obstacle {
  mark: Mark;
  /** Listed when a label first comes near. */
  segments?: Segment[];
  bounds: Bounds;
  faint: boolean;
}

function obstacleOf(mark: Mark): Obstacle {
  return {
    mark,
    bounds: boundsOf(...mark.lines),
    faint: mark.stroke?.faint ?? false,
  };
}

/** A label's outline, with a diagonal to catch a smaller label that lies wholly inside it. */
function outlineOf(label: PlacedLabel): Obstacle {
  const corners = cornersOf(label);
  return obstacleOf({ lines: [corners, corners.filter((_, i) => i % 2 === 0)], closed: true });
}

/** How many more lines may be tested against labels. It bounds the time that a drawing takes. */
interface Effort {
  left: number;
}

/** About five times what the most crowded view of the catalogue takes. */
const MOST_EFFORT = 100_000;

/** Setting up a test takes about as long as testing this many segments. */
const SETTING_UP = 4;

function crosses(label: PlacedLabel, obstacle: Obstacle, effort: Effort): boolean {
  const { mark, bounds } = obstacle;
  effort.left -= 1;
  const { centre } = label;
  const half = { x: label.width / 2 + CLEARANCE, y: LABEL_HEIGHT / 2 + CLEARANCE };
  const reach = half.x + half.y;
  if (centre.x + reach < bounds.left || centre.x - reach > bounds.right) return false;
  if (centre.y + reach < bounds.bottom || centre.y - reach > bounds.top) return false;

  obstacle.segments ??= mark.lines.flatMap((points) => segmentsOf(points, mark.closed));
  effort.left -= SETTING_UP + obstacle.segments.length;
  const along = heading(label.angle);
  const across = leftOf(along);
  const local = ({ x, y }: Vector): Vector => {
    const relative = { x: x - centre.x, y: y - centre.y };
    return { x: dot(relative, along), y: dot(relative, across) };
  };
  return obstacle.segments.some(
    ([a, b]) => isNear(a, b, centre, reach) && meetsBox(local(a), local(b), half),
  );
}

function isNear(a: Vector, b: Vector, { x, y }: Vector, reach: number): boolean {
  if (Math.min(a.x, b.x) > x + reach || Math.max(a.x, b.x) < x - reach) return false;
  return Math.min(a.y, b.y) <= y + reach && Math.max(a.y, b.y) >= y - reach;
}

/** The separating-axis test for a segment and a box about the origin. */
function meetsBox(a: Vector, b: Vector, half: Vector): boolean {
  if (Math.min(a.x, b.x) > half.x || Math.max(a.x, b.x) < -half.x) return false;
  if (Math.min(a.y, b.y) > half.y || Math.max(a.y, b.y) < -half.y) return false;
  const normal = { x: a.y - b.y, y: b.x - a.x };
  return Math.abs(dot(a, normal)) <= half.x * Math.abs(normal.x) + half.y * Math.abs(normal.y);
}

/** A placed label, and what it puts in the way of the others. */
interface Occupant {
  label: PlacedLabel;
  obstacles: Obstacle[];
}

function occupantOf(label: PlacedLabel): Occupant {
  return { label, obstacles: [outlineOf(label), ...(label.marks ?? []).map(obstacleOf)] };
}

function clash(a: Occupant, b: Occupant, effort: Effort): boolean {
  return (
    a.obstacles.some((obstacle) => crosses(b.label, obstacle, effort)) ||
    b.obstacles.some((obstacle) => crosses(a.label, obstacle, effort))
  );
}

function bestSpot(
  request: LabelRequest,
  lines: Obstacle[],
  others: Occupant[],
  effort: Effort,
): Occupant | null {
  const { spots, runs, width, colour } = request;
  let best: Occupant | null = null;
  let lowest = Infinity;
  for (const [rank, spot] of spots.entries()) {
    if (rank >= lowest) break;
    const { centre, angle, anchor, marks } = typeof spot === "function" ? spot() : spot;
    const candidate = occupantOf({ runs, width, colour, centre, angle, anchor, marks });
    if (effort.left <= 0) return best ?? candidate;
    let cost =
      rank + COLLISION_COST * others.filter((other) => clash(candidate, other, effort)).length;
    for (const line of lines) {
      if (crosses(candidate.label, line, effort))
        cost += line.faint ? FAINT_LINE_COST : COLLISION_COST;
    }
    if (cost < lowest) [best, lowest] = [candidate, cost];
  }
  return best;
}

/**
 * Gives each label its best spot, or its first once the effort is spent. A second round lets
 * early labels make way for late ones.
 */
export function placeLabels(requests: LabelRequest[], marks: Mark[]): PlacedLabel[] {
  const effort = { left: MOST_EFFORT };
  const lines = marks.map(obstacleOf);
  const placed = new Map<LabelRequest, Occupant>();
  for (const request of [...requests, ...requests]) {
    if (effort.left <= 0 && placed.has(request)) break;
    placed.delete(request);
    const occupant = bestSpot(request, lines, [...placed.values()], effort);
    if (occupant) placed.set(request, occupant);
  }
  return [...placed.values()].map((occupant) => occupant.label);
}

export function findCollisions(labels: PlacedLabel[], marks: Mark[]): string[] {
  const lines = marks.map(obstacleOf).filter((line) => !line.faint);
  const effort = { left: Infinity };
  const occupants = labels.map(occupantOf);
  const quote = ({ label }: Occupant): string => `"${plainText(label.runs)}"`;
  return occupants.flatMap((occupant, index) => {
    const collisions = occupants
      .slice(index + 1)
      .filter((other) => clash(occupant, other, effort))
      .map((other) => `The labels ${quote(occupant)} and ${quote(other)} collide.`);
    if (lines.some((line) => crosses(occupant.label, line, effort))) {
      collisions.push(`The label ${quote(occupant)} lies across a line.`);
    }
    return collisions;
  });
}
