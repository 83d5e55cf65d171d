import { axesOf, axisLabels, gridOf, HEIGHT, type Axis, type PlotSetting } from "./axes";
import { beside, labelOf, type Label, type PlacedLabel } from "./label";
import { BLUE, GREY, INK, line, LOAD, STROKES, type Stroke } from "./marks";
import { placeLabels } from "./placement";
import type { Plot } from "./schema";
import type { Scene } from "./svg";
import { plainText } from "./text";
import { boundsOf, heading, type Vector } from "./vector";

const SAMPLES = 80;
const LEGEND_ROW = 19;
/** The dashes tell the curves apart in print, and for readers who do not see the colours. */
const CURVE_STROKES: Stroke[] = [
  { colour: BLUE, width: 2.2 },
  { colour: LOAD, width: 1.8, dashes: "7 4" },
  { colour: INK, width: 1.6, dashes: "1.6 3" },
  { colour: GREY, width: 1.6, dashes: "10 3 2 3" },
];
const [RIGHT, LEFT] = [heading(0), heading(180)];

interface Curve {
  label: Label;
  /** In SI. */
  points: Vector[];
  stroke: Stroke;
}

function sampleCurves(plot: Plot, setting: PlotSetting, samples: number): Curve[] {
  const scope = setting.scopeAt();
  return plot.curves.map((curve, index) => {
    const from = scope.number(curve.from ?? plot.x.from);
    const to = scope.number(curve.to ?? plot.x.to);
    // Samples crowd towards the ends, where these curves are steepest.
    const points = Array.from({ length: samples + 1 }, (_, sample) => {
      const x = from + ((to - from) * (1 - Math.cos((Math.PI * sample) / samples))) / 2;
      return { x, y: setting.scopeAt(x).number(curve.formula) };
    });
    const label = labelOf(scope.text(curve.label), INK);
    return { label, points, stroke: CURVE_STROKES[index] ?? STROKES.outline };
  });
}

function legendOf(curves: Curve[]): PlacedLabel[] {
  if (curves.length === 1) return [];
  return curves.map(({ label, stroke }, index) => {
    const y = HEIGHT + LEGEND_ROW * (curves.length - index);
    const sample = line(
      [
        { x: 0, y },
        { x: 29, y },
      ],
      stroke,
    );
    const spot = beside({ x: 29, y }, RIGHT, label.width, 7);
    return { ...label, ...spot, marks: [sample] };
  });
}

function describe({ label, points }: Curve, x: Axis, y: Axis): string {
  const last = points.length - 1;
  const heights = points.map((point) => point.y);
  const turns = [Math.min(...heights), Math.max(...heights)].map((top) => heights.indexOf(top));
  const notable = points.filter((_, index) => [0, last, ...turns].includes(index));
  const readings = notable.map((point) => `${y.describe(point.y)} at ${x.describe(point.x)}`);
  return `${plainText(label.runs)}: ${readings.join(", then ")}.`;
}

/** Works out the marks, and each curve at its ends and its middle, and lays nothing out. */
export function sketchPlot(plot: Plot, setting: PlotSetting): void {
  sampleCurves(plot, setting, 2);
  const scope = setting.scopeAt();
  for (const { at } of plot.marks ?? []) scope.number(at);
}

export function layOutPlot(plot: Plot, setting: PlotSetting): Scene {
  const scope = setting.scopeAt();
  const curves = sampleCurves(plot, setting, SAMPLES);
  const bounds = boundsOf(curves.flatMap((curve) => curve.points));
  const { x, y } = axesOf(plot, bounds, setting);

  const guides = (plot.marks ?? [])
    .map(({ label, at }) => ({ ...labelOf(scope.text(label), INK), value: scope.number(at) }))
    .filter(({ value }) => value >= bounds.left && value <= bounds.right)
    .map(({ value, ...label }) => ({ ...label, at: x.toPixels(value) }));
  const marks = [
    ...gridOf(x, y),
    ...guides.map(({ at }) =>
      line(
        [
          { x: at, y: 0 },
          { x: at, y: HEIGHT },
        ],
        STROKES.hidden,
      ),
    ),
    ...curves.map(({ points, stroke }) =>
      line(
        points.map((point) => ({ x: x.toPixels(point.x), y: y.toPixels(point.y) })),
        stroke,
      ),
    ),
  ];
  const requests = guides.map(({ at, ...label }) => ({
    ...label,
    spots: [0.94, 0.06, 0.8, 0.2, 0.65, 0.35].flatMap((share) =>
      [RIGHT, LEFT].map((side) => beside({ x: at, y: HEIGHT * share }, side, label.width)),
    ),
  }));

  const summary = `Plot of ${plainText(y.title.runs)} against ${plainText(x.title.runs)}.`;
  return {
    marks,
    labels: [...axisLabels(x, y), ...legendOf(curves), ...placeLabels(requests, marks)],
    caption: plainText(scope.text(plot.caption)),
    alt: [summary, ...curves.map((curve) => describe(curve, x, y))].join(" "),
  };
}
