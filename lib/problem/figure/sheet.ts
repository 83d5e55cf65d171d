import { labelOf, type LabelRequest, type Option } from "./label";
import { INK, type Mark } from "./marks";
import { arcPoints, withoutRepeats } from "./polyline";
import { MAX_LABELS, type Formula, type PathSpec, type PointSpec } from "./schema";
import { FigureError, type Scope } from "./scope";
import { boundsOf, distance, heading, move, ORIGIN, sizeOf, type Vector } from "./vector";

const MAX_POINTS = 6000;
const TOO_MANY_POINTS = `A view may have at most ${MAX_POINTS} points. Draw less in it.`;
/** Pixels from the origin. Further out, floating point is too coarse to draw with. */
const MAX_COORDINATE = 1e9;

/** One view at one scale: turns formulas into pixels, and collects what the elements draw. */
export class Sheet {
  readonly marks: Mark[] = [];
  readonly labels: LabelRequest[] = [];
  private readonly visited: Vector[] = [];
  private longest = 0;
  private points = 0;

  constructor(
    private readonly scope: Scope,
    private readonly scale: number,
  ) {}

  number(formula: Formula): number {
    return this.scope.number(formula);
  }

  coordinate(formula: Formula): number {
    return this.number(formula) * this.scale;
  }

  /** A depth, width or radius, in pixels. */
  length(formula: Formula): number {
    const length = this.number(formula);
    this.longest = Math.max(this.longest, Math.abs(length));
    return length * this.scale;
  }

  point(spec: PointSpec | undefined): Vector {
    return this.toPixels(this.modelPoint(spec));
  }

  polar(centre: PointSpec | undefined, radius: Formula, angle: number): Vector {
    return this.toPixels(move(this.modelPoint(centre), heading(angle), this.number(radius)));
  }

  path(spec: PathSpec): Vector[] {
    const points = spec.flatMap((step) => {
      if (!("radius" in step)) return [this.modelPoint(step)];
      const { radius, centre, from = 0, to = 360 } = step;
      const radii = this.modelPoint(Array.isArray(radius) ? radius : [radius, radius]);
      return arcPoints(this.modelPoint(centre), radii, this.number(from), this.number(to));
    });
    return withoutRepeats(points.map((point) => this.toPixels(point)));
  }

  /** The size in model units of what has been asked for so far. */
  modelSize(): Vector {
    const { x, y } = sizeOf(boundsOf(this.visited));
    return { x: Math.max(x, this.longest), y: Math.max(y, this.longest) };
  }

  add(...marks: Mark[]): void {
    this.marks.push(...marks);
    for (const { lines } of marks) lines.forEach((points) => (this.points += points.length));
    if (this.points > MAX_POINTS) throw new FigureError(TOO_MANY_POINTS);
  }

  label(source: string | undefined, spotsFor: (width: number) => Option[], colour = INK): void {
    if (source === undefined) return;
    const label = labelOf(this.scope.text(source), colour);
    this.labels.push({ ...label, spots: spotsFor(label.width) });
    if (this.labels.length > MAX_LABELS) {
      throw new FigureError(`A view may have at most ${MAX_LABELS} labels.`);
    }
  }

  private modelPoint(spec: PointSpec | undefined): Vector {
    if (spec === undefined) return ORIGIN;
    if (Array.isArray(spec)) return { x: this.number(spec[0]), y: this.number(spec[1]) };
    return move(
      this.modelPoint(spec.centre),
      heading(this.number(spec.angle)),
      this.number(spec.r),
    );
  }

  private toPixels(point: Vector): Vector {
    if (this.visited.push(point) > MAX_POINTS) throw new FigureError(TOO_MANY_POINTS);
    const pixels = move(ORIGIN, point, this.scale);
    if (!(distance(ORIGIN, pixels) < MAX_COORDINATE)) {
      throw new FigureError("The view is too small for its distance from the origin.");
    }
    return pixels;
  }
}
