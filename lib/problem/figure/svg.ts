import { cornersOf, type PlacedLabel } from "./label";
import type { Mark } from "./marks";
import { FigureError } from "./scope";
import { FONT_SIZE, SCRIPT_SIZE, type Run } from "./text";
import { boundsOf, sizeOf, type Bounds, type Vector } from "./vector";

export interface Drawing {
  /** Standalone and escaped. It has no ids, so any number may share a page. */
  svg: string;
  caption: string;
  alt: string;
  width: number;
  height: number;
}

/** A drawing that is laid out in pixels, and not yet written. */
export interface Scene {
  /** Lies under all else. */
  picture?: { uri: string; bounds: Bounds };
  marks: Mark[];
  labels: PlacedLabel[];
  caption: string;
  alt: string;
}

const MARGIN = 6;
const LARGEST_SIDE = 4000;
const FONT_FAMILY = "'Source Serif 4 Variable', Georgia, serif";
/** From the middle of a label down to its baseline. */
const BASELINE = 4;
const DROP: Record<Run["level"], number> = { base: 0, sub: 3, super: -5 };

function marksOf({ marks, labels }: Pick<Scene, "marks" | "labels">): Mark[] {
  return [...marks, ...labels.flatMap((label) => label.marks ?? [])];
}

export function frameOf(scene: Pick<Scene, "picture" | "marks" | "labels">): Bounds {
  const lines = scene.labels.map(cornersOf);
  for (const mark of marksOf(scene)) lines.push(...mark.lines);
  const box = scene.picture?.bounds;
  if (box)
    lines.push([
      { x: box.left, y: box.top },
      { x: box.right, y: box.bottom },
    ]);
  const { left, right, bottom, top } = boundsOf(...lines);
  return { left: left - MARGIN, right: right + MARGIN, bottom: bottom - MARGIN, top: top + MARGIN };
}

function escape(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

function position({ x, y }: Vector, frame: Bounds): string {
  return `${round(x - frame.left)} ${round(frame.top - y)}`;
}

function writeMark({ lines, closed, stroke, fill }: Mark, frame: Bounds): string {
  const outlines = lines.map((points) => {
    const positions = points.map((point) => position(point, frame));
    const distinct = positions.filter((text, index) => text !== positions[index - 1]);
    return `M${distinct.join(" ")}${closed ? "Z" : ""}`;
  });
  const attributes = [`d="${outlines.join("")}"`];
  if (fill) attributes.push(`fill="${fill}"`);
  if (stroke) attributes.push(`stroke="${stroke.colour}" stroke-width="${stroke.width}"`);
  if (stroke?.dashes) attributes.push(`stroke-dasharray="${stroke.dashes}"`);
  return `<path ${attributes.join(" ")}/>`;
}

function writePicture({ picture }: Scene, frame: Bounds): string {
  if (!picture) return "";
  const { uri, bounds } = picture;
  const size = sizeOf(bounds);
  const corner = `x="${round(bounds.left - frame.left)}" y="${round(frame.top - bounds.top)}"`;
  return `<image ${corner} width="${round(size.x)}" height="${round(size.y)}" href="${uri}"/>`;
}

function writeRuns(runs: Run[]): string {
  const spans = runs.map(({ text, italic, level }, index) => {
    const drop = DROP[level] - DROP[runs[index - 1]?.level ?? "base"];
    const attributes = [
      italic ? ' font-style="italic"' : "",
      level === "base" ? "" : ` font-size="${SCRIPT_SIZE}"`,
      drop === 0 ? "" : ` dy="${drop}"`,
    ];
    return `<tspan${attributes.join("")}>${escape(text)}</tspan>`;
  });
  return spans.join("");
}

function writeLabel(label: PlacedLabel, frame: Bounds): string {
  const { runs, centre, angle, anchor, width, colour } = label;
  const turn = round(angle) === 0 ? "" : ` rotate(${round(-angle)})`;
  const attributes = [
    `transform="translate(${position(centre, frame)})${turn}"`,
    `y="${BASELINE}" fill="${colour}"`,
  ];
  if (anchor) {
    attributes.push(
      `x="${round(anchor === "end" ? width / 2 : -width / 2)}" text-anchor="${anchor}"`,
    );
  }
  return `<text ${attributes.join(" ")}>${writeRuns(runs)}</text>`;
}

export function writeDrawing(scene: Scene): Drawing {
  const { caption, alt } = scene;
  const frame = frameOf(scene);
  const size = sizeOf(frame);
  const [width, height] = [Math.ceil(size.x), Math.ceil(size.y)];
  if (!(width <= LARGEST_SIDE && height <= LARGEST_SIDE)) {
    throw new FigureError(`A drawing does not fit in ${LARGEST_SIDE} pixels. Check its formulas.`);
  }
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escape(alt)}"`,
    ` width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ` fill="none" fill-rule="evenodd" stroke-linejoin="round"`,
    ` font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" text-anchor="middle">`,
    writePicture(scene, frame),
    ...marksOf(scene).map((mark) => writeMark(mark, frame)),
    ...scene.labels.map((label) => writeLabel(label, frame)),
    "</svg>",
  ].join("");
  return { svg, caption, alt, width, height };
}
