import fc from "fast-check";
import { expect, test } from "vitest";
import { describeKind, formatQuantity, parseUnit, readAnswer } from "@/lib/quantity";
import { formatNumber, parseTolerance, roundToFigures, withinTolerance } from "@/lib/quantity";
import { NAMED_UNITS } from "@/lib/quantity/unit-table";

const SEED = 3;

const COMPOUND = "N*m kN*m N*mm lbf*in kip*ft N/mm^2 lbf/in^2 mm^2 in^2 mm^4 in^4 rad/s deg/s";
/** Hz counts turns, so it has its own cases; a temperature is taken in one unit only. */
const UNITS = NAMED_UNITS.filter((unit) => !unit.rare && unit.dimension.temperature === 0)
  .map(({ symbol }) => symbol)
  .concat(COMPOUND.split(" "), "kg/m^3", "lbm/in^3", "m/s");

const size = fc
  .tuple(
    fc.double({ min: 1, max: 10, noNaN: true }),
    fc.integer({ min: -15, max: 15 }),
    fc.boolean(),
  )
  .map(([mantissa, power, isNegative]) => (isNegative ? -mantissa : mantissa) * 10 ** power);
const decimalMark = fc.constantFrom(".", ",");

test.each(UNITS)("a value printed in %s reads back wherever its kind is expected", (unit) => {
  const kind = describeKind(parseUnit(unit));
  const expected = fc.constantFrom(...UNITS.filter((u) => describeKind(parseUnit(u)) === kind));
  const figureCount = fc.integer({ min: 1, max: 12 });
  fc.assert(
    fc.property(size, figureCount, decimalMark, expected, (value, figures, decimal, other) => {
      const reading = readAnswer(formatQuantity(value, unit, figures, decimal), {
        unit: other,
        decimal,
      });
      expect(Math.abs(reading.value / value - 1)).toBeLessThanOrEqual(0.501 * 10 ** (1 - figures));
    }),
    { seed: SEED, numRuns: 100 },
  );
});

test("no text makes the reader throw, or gives a value that is not finite", () => {
  const piece = fc.constantFrom(
    ...String.raw`0 1 9 000 308 . , ' e E - − + x 10 ^ ⁻ ⁸ ½ / * · ( ) { } pi √ = \frac $`.split(
      " ",
    ),
    ...["mm", "N", "Pa", "lb", "per", "sq", "°", "%", "__proto__", " ", " "],
  );
  const text = fc.oneof(
    fc.string({ unit: "binary", maxLength: 220 }),
    fc.string({ unit: piece, maxLength: 9 }),
    fc
      .tuple(fc.string({ unit: piece, maxLength: 3 }), fc.nat(200))
      .map(([s, n]) => `1${s.repeat(n)}`.slice(0, 200)),
  );
  fc.assert(
    fc.property(
      text,
      fc.constantFrom("", "mm", "MPa", "N*m"),
      decimalMark,
      (typed, unit, decimal) => {
        const reading = readAnswer(typed, { unit, decimal, bareNumber: true });
        if (reading.kind === "value") expect(Number.isFinite(reading.value)).toBe(true);
        if (reading.kind === "invalid") expect(reading.message).not.toBe("");
      },
    ),
    { seed: SEED, numRuns: 20_000 },
  );
});

test("the boundary of a tolerance is inside, and a little beyond it is outside", () => {
  const whole = fc.integer({ min: 1, max: 99_999 });
  fc.assert(
    fc.property(
      whole,
      fc.integer({ min: 1, max: 20 }),
      fc.constantFrom(1, -1),
      (n, percent, side) => {
        const read = (text) => readAnswer(`${text} ksi`, { unit: "MPa" }).value;
        const [reference, edge] = [read(`${n}e-2`), read(`${n * (100 + side * percent)}e-4`)];
        const tolerance = parseTolerance(`${percent}%`);
        expect(withinTolerance(edge, reference, tolerance)).toBe(true);
        expect(withinTolerance(edge * (1 + side * 1e-10), reference, tolerance)).toBe(false);
      },
    ),
    { seed: SEED, numRuns: 2000 },
  );
});

test("a decimal half rounds away from zero, as a value and as text", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999_999 }),
      fc.integer({ min: -12, max: 12 }),
      (n, power) => {
        const [half, figures] = [-Number(`${n}.5e${power}`), String(n).length];
        const expected = -Number(`${n + 1}e${power}`);
        expect(roundToFigures(half, figures)).toBe(expected);
        expect(Number(formatNumber(half, figures, { ascii: true }))).toBe(expected);
      },
    ),
    { seed: SEED, numRuns: 5000 },
  );
});

test("a decimal of twelve digits prints as whole-number arithmetic rounds it", () => {
  const digits = fc.oneof(
    fc.noBias(fc.integer({ min: 1e11, max: 1e12 - 1 })),
    fc.constantFrom(1e11, 1e11 + 1, 1e12 - 1, 999_499_999_999, 999_500_000_001),
  );
  const [powers, counts] = [fc.integer({ min: -40, max: 30 }), fc.integer({ min: 1, max: 11 })];
  fc.assert(
    fc.property(digits, powers, counts, (whole, power, figures) => {
      const dropped = 10n ** BigInt(12 - figures);
      const rounded = ((BigInt(whole) + dropped / 2n) / dropped) * dropped;
      const printed = formatNumber(Number(`${whole}e${power}`), figures, { ascii: true });
      expect(Number(printed)).toBe(Number(`${rounded}e${power}`));
    }),
    { seed: SEED, numRuns: 5000 },
  );
});
