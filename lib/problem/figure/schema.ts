import { z } from "zod";

const MAX_VIEWS = 6;
const MAX_ELEMENTS = 100;
const MAX_PATH_STEPS = 60;
const MAX_LOCALS = 60;
export const MAX_LABELS = 30;

const formula = z.union([z.string().min(1).max(1000), z.number()]).meta({ id: "coordinate" });
const label = z.string().min(1).max(80);
const sentence = z.string().min(1).max(1000);
const pixels = z.number().min(0).max(200);
const name = z.string().regex(/^[A-Za-z]\w{0,39}$/, "A name has letters, digits and _ only.");

function mapOf<T extends z.ZodType>(value: T, most: number): z.ZodRecord<typeof name, T> {
  return z
    .record(name, value)
    .refine((map) => Object.keys(map).length <= most, `At most ${most} are allowed.`)
    .meta({ maxProperties: most });
}

const pair = z.tuple([formula, formula]);
const polar = z.strictObject({ r: formula, angle: formula, centre: pair.optional() });
const point = z
  .union([pair, polar], { error: "A point is [x, y] or { r, angle }." })
  .meta({ id: "point" });
const arc = z.strictObject({
  radius: z.union([formula, pair]),
  centre: point.optional(),
  from: formula.optional(),
  to: formula.optional(),
});
const pathStep = z.union([pair, polar, arc], {
  error: "A path lists points, [x, y] or { r, angle }, and arcs, { radius, centre, from, to }.",
});
const path = z.array(pathStep).min(1).max(MAX_PATH_STEPS).meta({ id: "path" });

const fill = z.enum(["tint", "shade", "hatch", "back-hatch", "none"]);
const lineStyle = z.enum(["outline", "thin", "centre", "hidden"]);
const barEnd = z.enum(["square", "round", "broken"]);

const when = z.string().min(1).max(1000).optional();
const labelled = { when, label: label.optional() };
const onCircle = { ...labelled, centre: point.optional(), radius: formula };
const turning = {
  ...labelled,
  at: point,
  from: formula,
  to: formula,
  radius: formula.optional(),
  size: pixels.optional(),
  sign: formula.optional(),
};

const element = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("shape"),
    when,
    path,
    holes: z.array(path).max(12).optional(),
    mirror: z.boolean().optional(),
    fill: fill.optional(),
    style: lineStyle.optional(),
  }),
  z.strictObject({
    kind: z.literal("bar"),
    when,
    path,
    depth: formula,
    ends: z.tuple([barEnd, barEnd]).optional(),
    centreLine: z.boolean().optional(),
    fill: fill.optional(),
  }),
  z.strictObject({
    kind: z.literal("line"),
    ...labelled,
    path,
    style: lineStyle.optional(),
    extend: pixels.optional(),
  }),
  z.strictObject({ kind: z.literal("cut"), ...labelled, from: point, to: point }),
  z.strictObject({
    kind: z.literal("dimension"),
    ...labelled,
    from: point,
    to: point,
    side: z.enum(["above", "below", "left", "right"]).optional(),
    beyond: formula.optional(),
    offset: pixels.optional(),
    broken: z.boolean().optional(),
  }),
  z.strictObject({
    kind: z.literal("radius"),
    ...onCircle,
    angle: formula,
    length: pixels.optional(),
  }),
  z.strictObject({ kind: z.literal("diameter"), ...onCircle, angle: formula }),
  z.strictObject({ kind: z.literal("angle"), ...onCircle, from: formula, to: formula }),
  z.strictObject({
    kind: z.enum(["force", "axis"]),
    ...labelled,
    at: point,
    angle: formula,
    length: pixels.optional(),
    gap: pixels.optional(),
    push: z.boolean().optional(),
    sign: formula.optional(),
  }),
  z.strictObject({ kind: z.enum(["moment", "rotation"]), ...turning }),
  z.strictObject({
    kind: z.literal("pressure"),
    ...labelled,
    path,
    length: pixels.optional(),
    labelAt: z.number().min(0).max(1).optional(),
  }),
  z.strictObject({
    kind: z.enum(["clamp", "pin", "roller"]),
    when,
    at: point,
    angle: formula,
    width: formula.optional(),
  }),
  z.strictObject({
    kind: z.literal("point"),
    ...labelled,
    at: point,
    mark: z.enum(["dot", "cross", "centroid", "none"]).optional(),
    angle: formula.optional(),
  }),
  z.strictObject({
    kind: z.literal("leader"),
    when,
    label,
    at: point,
    angle: formula,
    length: pixels.optional(),
  }),
]);

const side = z.number().min(100).max(720);
const drawnView = z.strictObject({
  caption: sentence,
  alt: sentence,
  width: side.optional(),
  height: side.optional(),
  draw: z.array(element).min(1).max(MAX_ELEMENTS),
});

const share = z.number().min(0).max(1);
const pictureView = z.strictObject({
  caption: sentence,
  alt: sentence,
  width: side.optional(),
  picture: z.string().min(1),
  labels: z
    .array(z.strictObject({ x: share, y: share, text: label }))
    .max(MAX_LABELS)
    .optional(),
});
const view = z.union([drawnView, pictureView]);

export const figureSchema = z.strictObject({
  let: mapOf(formula, MAX_LOCALS).optional(),
  views: mapOf(view, MAX_VIEWS),
});

const unitText = z.string().max(40);
const axis = {
  label,
  unit: z.union([unitText, z.strictObject({ si: unitText, us: unitText })]).optional(),
};
const plot = z.strictObject({
  caption: sentence,
  let: mapOf(formula, MAX_LOCALS).optional(),
  x: z.strictObject({ ...axis, name, from: formula, to: formula }),
  y: z.strictObject(axis),
  curves: z
    .array(z.strictObject({ label, formula, from: formula.optional(), to: formula.optional() }))
    .min(1)
    .max(4),
  marks: z
    .array(z.strictObject({ label, at: formula }))
    .max(4)
    .optional(),
});

export const plotsSchema = mapOf(plot, MAX_VIEWS);

export type Formula = z.infer<typeof formula>;
export type PointSpec = z.infer<typeof point>;
export type PathSpec = z.infer<typeof path>;
export type Fill = z.infer<typeof fill>;
export type BarEnd = z.infer<typeof barEnd>;
export type Element = z.infer<typeof element>;
export type ElementOf<Kind extends Element["kind"]> = Element & { kind: Kind };
export type DrawnView = z.infer<typeof drawnView>;
export type PictureView = z.infer<typeof pictureView>;
export type Figure = z.infer<typeof figureSchema>;
export type Plot = z.infer<typeof plot>;
export type Plots = z.infer<typeof plotsSchema>;
