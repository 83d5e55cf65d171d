import { z } from "zod";
import { isFunctionName, MAX_FORMULA_LENGTH, PI } from "@/lib/formula";
import { figureSchema, plotsSchema } from "./figure/schema";
import { LIMITS } from "./limits";

const RESERVED = [PI, "and", "or", "this"];

const name = z
  .string()
  .max(LIMITS.nameLength)
  .regex(/^[A-Za-z]\w*$/, "A name starts with a letter, and has only letters, digits and _.")
  .refine(
    (text) => !RESERVED.includes(text) && !isFunctionName(text) && !(text in Object.prototype),
    "This name is reserved. Choose another.",
  )
  .meta({ id: "name" });

const slug = z
  .string()
  .max(60)
  .regex(/^[a-z][a-z0-9-]*$/, "Use small letters, digits and hyphens, starting with a letter.")
  .refine((text) => !(text in Object.prototype), "This name is reserved. Choose another.");

const line = z.string().trim().min(1).max(LIMITS.lineLength);
const prose = z.string().trim().min(1).max(LIMITS.proseLength);
const unit = z.string().trim().max(40);
const formula = z.union([z.string().max(MAX_FORMULA_LENGTH), z.number()]).meta({ id: "formula" });

function mapOf<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
  most: number,
): z.ZodRecord<z.ZodString, Value> {
  return z
    .record(key, value)
    .refine((map) => Object.keys(map).length <= most, `At most ${most} are allowed.`)
    .meta({ maxProperties: most });
}

const perSystem = z.union([unit, z.strictObject({ si: unit, us: unit })]);

const range = z
  .union([
    z.strictObject({
      from: formula,
      to: formula,
      step: z.number().positive(),
      unit: unit.optional(),
    }),
    z.strictObject({
      values: z.array(z.number()).min(1).max(LIMITS.listedValues),
      unit: unit.optional(),
    }),
  ])
  .meta({ id: "range" });

const quantity = z.union([line, z.number()]);
const cells = mapOf(name, quantity, LIMITS.givens);
const row = z.strictObject({ name: line, si: cells, us: cells.optional() });

const domain = z.enum(["any", "positive", "non-negative", "negative"]);

const given = z.strictObject({
  label: line,
  symbol: line.optional(),
  si: range.optional(),
  us: range.optional(),
  table: name.optional(),
  domain: domain.optional(),
});

const step = z.strictObject({
  symbol: line.optional(),
  formula,
  unit: perSystem.optional(),
  domain: domain.optional(),
  explain: prose.optional(),
});

const variable = z.strictObject({ from: formula, to: formula, symbol: line.optional() });

const part = z.strictObject({
  label: line,
  tolerance: perSystem.optional(),
  symbol: line.optional(),
  formula: formula.optional(),
  variables: mapOf(name, variable, LIMITS.variables).optional(),
  explain: prose.optional(),
});

const slip = z.strictObject({
  title: line,
  hint: line,
  steps: mapOf(name, formula, LIMITS.steps),
});

const example = z.strictObject({
  source: line.optional(),
  givens: mapOf(name, quantity, LIMITS.givens),
  answers: mapOf(name, quantity, LIMITS.steps),
  tolerance: unit.optional(),
});

export const templateSchema = z
  .strictObject({
    format: z.literal(1, "This version of Hookwork reads format 1 only. Write 1, without quotes."),
    id: slug,
    title: line,
    topic: slug,
    order: z.number().optional(),
    summary: line,
    defaultUnits: z.enum(["si", "us"]).optional(),
    keepFigures: z.int().min(5).max(10).optional(),
    statement: prose,
    tables: mapOf(name, z.array(row).min(1).max(LIMITS.tableRows), LIMITS.tables).optional(),
    givens: mapOf(name, given, LIMITS.givens),
    possible: z
      .array(z.strictObject({ rule: formula, message: line }))
      .max(LIMITS.rules)
      .optional(),
    sound: z
      .array(z.strictObject({ rule: formula, reason: line }))
      .max(LIMITS.rules)
      .optional(),
    steps: mapOf(name, step, LIMITS.steps),
    parts: mapOf(name, part, LIMITS.parts),
    slips: mapOf(slug, slip, LIMITS.slips).optional(),
    examples: z.array(example).max(LIMITS.examples).optional(),
    figure: figureSchema.optional(),
    plots: plotsSchema.optional(),
  })
  .meta({ title: "Hookwork problem" });

/** Plain JSON. The order of keys matters, so store it as text and not as jsonb. */
export type Template = z.infer<typeof templateSchema>;
export type RangeSource = z.infer<typeof range>;
export type PartSource = z.infer<typeof part>;
export type PerSystemSource = z.infer<typeof perSystem>;
