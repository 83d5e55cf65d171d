import { line, STROKES, type Mark } from "./marks";
import { FONT_SIZE, widthOf, type Run } from "./text";
import { angleOf, heading, leftOf, move, type Vector } from "./vector";

export const LABEL_HEIGHT = FONT_SIZE + 1;

/** One place where a label could stand, with any lines that it needs there. */
export interface Spot {
  centre: Vector;
  angle: number;
  /** Widths are estimates, so text is pinned by the end that is nearest to what it labels. */
  anchor?: "start" | "end";
  marks?: Mark[];
}

export interface Label {
  runs: Run[];
  width: number;
  colour: string;
}

/** A spot that is seldom needed is worked out only when it is tried. */
export type Option = Spot | (() => Spot);

/** A label and its possible spots, best first. */
export interface LabelRequest extends Label {
  spots: Option[];
}

export type PlacedLabel = Label & Spot;

export function labelOf(runs: Run[], colour: string): Label {
  return { runs, width: widthOf(runs), colour };
}

export function cornersOf({ centre, angle, width }: PlacedLabel): Vector[] {
  const along = heading(angle);
  const corner = (x: number, y: number): Vector =>
    move(move(centre, along, (x * width) / 2), leftOf(along), (y * LABEL_HEIGHT) / 2);
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)];
}

/** Level text, clear of an anchor in the given direction. */
export function beside(anchor: Vector, toward: Vector, width: number, gap = 5): Spot {
  const near = move(anchor, toward, gap);
  const stretch = 1 / Math.max(Math.abs(toward.x), Math.abs(toward.y));
  const centre = {
    x: near.x + (toward.x * stretch * width) / 2,
    y: near.y + (toward.y * stretch * LABEL_HEIGHT) / 2,
  };
  const isSideways = Math.abs(toward.x * stretch) > 0.99;
  return { centre, angle: 0, anchor: isSideways ? (toward.x > 0 ? "start" : "end") : undefined };
}

/** Text parallel to a line, turned to be read from below or from the right. */
export function alongside(anchor: Vector, along: Vector, side: Vector, gap = 3): Spot {
  const angle = ((angleOf(along) + 449.5) % 180) - 89.5;
  return { centre: move(anchor, side, gap + LABEL_HEIGHT / 2), angle };
}

/** Level text at the end of a leader, which turns into a short shelf unless it is upright. */
export function onLeader(from: Vector, toward: Vector, length: number, width: number): Spot {
  const knee = move(from, toward, length);
  const isUpright = Math.abs(toward.x) < 0.2;
  const outward = isUpright ? toward : heading(toward.x > 0 ? 0 : 180);
  const end = move(knee, outward, isUpright ? 0 : 7);
  return { ...beside(end, outward, width, 3), marks: [line([from, knee, end], STROKES.dimension)] };
}

const TURNS = [0, 45, -45, 90, -90, 135, -135, 180];

const LEADERS = [0, 20, 45].flatMap((extra) => TURNS.map((turn) => ({ turn, extra })));

export function around(anchor: Vector, angle: number, width: number, gap?: number): Option[] {
  return TURNS.map((turn) => (): Spot => beside(anchor, heading(angle + turn), width, gap));
}

/** The last resort of every label: leaders that fan out and grow. */
export function leadersFrom(anchor: Vector, angle: number, width: number, length = 22): Option[] {
  return LEADERS.map(
    ({ turn, extra }) =>
      (): Spot =>
        onLeader(anchor, heading(angle + turn), length + extra, width),
  );
}
