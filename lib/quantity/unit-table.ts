import { type Dimension, dimensionOf } from "./dimension";
import type { Unit } from "./unit";

export interface NamedUnit extends Unit {
  /** Ways to write it in which letter case matters. */
  readonly spellings: readonly string[];
  /** Its names, in the singular and in lower case. */
  readonly words: readonly string[];
  /** Not met in engineering, so never guessed from letters in the wrong case. */
  readonly rare: boolean;
}

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const SHORT_TON = 2000;
const LONG_TON = 2240;
const PSI = POUND_FORCE / INCH ** 2;
const TURN = 2 * Math.PI;

const PREFIXES = [
  { symbol: "n", word: "nano", factor: 1e-9 },
  { symbol: "µ", word: "micro", factor: 1e-6 },
  { symbol: "m", word: "milli", factor: 1e-3 },
  { symbol: "c", word: "centi", factor: 1e-2 },
  { symbol: "d", word: "deci", factor: 1e-1 },
  { symbol: "da", word: "deca", factor: 1e1 },
  { symbol: "h", word: "hecto", factor: 1e2 },
  { symbol: "k", word: "kilo", factor: 1e3 },
  { symbol: "M", word: "mega", factor: 1e6 },
  { symbol: "G", word: "giga", factor: 1e9 },
  { symbol: "T", word: "tera", factor: 1e12 },
];

/** Spellings and words are separated by spaces; the first spelling is the standard symbol. */
type Row = [spellings: string, factor: number, words: string, usualPrefixes?: string];

function kind(exponents: Partial<Dimension>, rows: Row[], angle = 0): NamedUnit[] {
  const dimension = dimensionOf(exponents);
  return rows.flatMap(([symbols, factor, names, usualPrefixes]) => {
    const spellings = symbols.split(" ");
    const words = names.split(" ").filter(Boolean);
    const symbol = spellings[0] ?? "";
    const unit = { factor, dimension, angle, symbol, spellings, words, rare: false };
    return usualPrefixes ? [unit, ...withPrefixes(unit, usualPrefixes.split(" "))] : [unit];
  });
}

function withPrefixes(unit: NamedUnit, usual: string[]): NamedUnit[] {
  return PREFIXES.map((prefix) => ({
    ...unit,
    factor: unit.factor * prefix.factor,
    symbol: prefix.symbol + unit.symbol,
    spellings: (prefix.symbol === "µ" ? ["µ", "u"] : [prefix.symbol]).map((p) => p + unit.symbol),
    words: unit.words.map((word) => prefix.word + word),
    rare: !usual.includes(prefix.symbol),
  }));
}

/** Where a spelling has two meanings (lb), the first is the one taken when nothing else decides. */
export const NAMED_UNITS: readonly NamedUnit[] = [
  ...kind({}, [
    ["%", 0.01, "percent pct"],
    ["ppm", 1e-6, ""],
    ["µε", 1e-6, "microstrain"],
  ]),
  ...kind(
    {},
    [
      ["rad", 1, "radian rad", "µ m k"],
      ["° deg", Math.PI / 180, "degree deg"],
      ["arcmin", Math.PI / 10800, "arcminute"],
      ["arcsec", Math.PI / 648000, "arcsecond"],
      ["rev r", TURN, "revolution rev turn rotation cycle"],
    ],
    1,
  ),
  ...kind({ length: 1 }, [
    ["m", 1, "metre meter", "µ m c d k"],
    ["µm µ", 1e-6, "micron"],
    ['in "', INCH, "inch in"],
    ["ft '", FOOT, "foot feet ft"],
    ["mil", INCH / 1e3, "mil thou"],
    ["µin uin", INCH / 1e6, "microinch"],
    ["yd", 3 * FOOT, "yard yd"],
    ["mi", 5280 * FOOT, "mile"],
  ]),
  ...kind({ length: 3 }, [
    ["L l", 1e-3, "litre liter", "m"],
    ["cc", 1e-6, ""],
    ["gal", 231 * INCH ** 3, "gallon"],
  ]),
  ...kind({ mass: 1, length: 1, time: -2 }, [
    ["N", 1, "newton", "m da k M"],
    ["lbf lb lb_f", POUND_FORCE, "pound lb lbf poundforce"],
    ["kip klbf klb", 1e3 * POUND_FORCE, "kip kilopound"],
    ["ozf oz", POUND_FORCE / 16, "ounce ounceforce"],
    ["kgf kp", GRAVITY, "kilogramforce kilopond"],
    ["tf", 1e3 * GRAVITY, "tonneforce metricton"],
    ["tonf", SHORT_TON * POUND_FORCE, "shortton uston"],
    ["ltonf", LONG_TON * POUND_FORCE, "longton ukton imperialton"],
    ["dyn", 1e-5, "dyne"],
  ]),
  ...kind({ mass: 1 }, [
    ["g", 1e-3, "gram gramme", "m k M"],
    ["t", 1e3, "tonne metricton"],
    ["tonm", SHORT_TON * POUND, "shortton uston"],
    ["ltonm", LONG_TON * POUND, "longton ukton imperialton"],
    ["lbm lb lb_m", POUND, "pound lb lbm poundmass"],
    ["ozm oz", POUND / 16, "ounce"],
    ["slug", POUND_FORCE / FOOT, "slug"],
    ["slinch", POUND_FORCE / INCH, "slinch"],
  ]),
  ...kind({ time: 1 }, [
    ["s", 1, "second sec", "µ m"],
    ["min", 60, "minute min"],
    ["h", 3600, "hour hr"],
    ["day", 86400, "day"],
  ]),
  // These are steps of temperature: no offset is applied.
  ...kind({ temperature: 1 }, [
    ["K", 1, "kelvin"],
    ["°C degC", 1, "celsius"],
    ["°F degF", 5 / 9, "fahrenheit"],
    ["°R degR", 5 / 9, "rankine"],
  ]),
  ...kind({ mass: 1, length: -1, time: -2 }, [
    ["Pa", 1, "pascal", "h k M G T"],
    ["psi", PSI, ""],
    ["ksi kpsi", 1e3 * PSI, ""],
    ["Msi Mpsi", 1e6 * PSI, ""],
    ["psf", POUND_FORCE / FOOT ** 2, ""],
    ["ksf", (1e3 * POUND_FORCE) / FOOT ** 2, ""],
    ["tsf", (SHORT_TON * POUND_FORCE) / FOOT ** 2, ""],
    ["bar", 1e5, "bar", "m k"],
    ["atm", 101325, "atmosphere"],
    ["mmHg", 133.322387415, ""],
    ["inHg", 25.4 * 133.322387415, ""],
    ["Torr", 101325 / 760, ""],
  ]),
  ...kind({ mass: 1, length: 2, time: -2 }, [
    ["J", 1, "joule", "µ m k M G"],
    ["cal", 4.184, "calorie", "k"],
    ["Btu", 1055.05585262, "btu"],
  ]),
  ...kind({ mass: 1, length: 2, time: -3 }, [
    ["W", 1, "watt", "m k M G"],
    ["hp", 550 * FOOT * POUND_FORCE, "horsepower"],
  ]),
  ...kind({ time: -1 }, [["Hz", 1, "hertz", "k M"]]),
  ...kind(
    { time: -1 },
    [
      ["rpm", TURN / 60, "rpm"],
      ["krpm", (1e3 * TURN) / 60, ""],
      ["rps cps", TURN, ""],
    ],
    1,
  ),
  ...kind({ length: 1, time: -1 }, [
    ["mph", (5280 * FOOT) / 3600, ""],
    ["kph", 1 / 3.6, ""],
    ["fps", FOOT, ""],
    ["fpm", FOOT / 60, ""],
    ["ips", INCH, ""],
    ["ipm", INCH / 60, ""],
  ]),
  ...kind({ length: 3, time: -1 }, [
    ["gpm", (231 * INCH ** 3) / 60, ""],
    ["gph", (231 * INCH ** 3) / 3600, ""],
    ["cfs", FOOT ** 3, ""],
    ["cfm", FOOT ** 3 / 60, ""],
  ]),
  ...kind({ mass: 1, length: -3 }, [
    ["pci", POUND / INCH ** 3, ""],
    ["pcf", POUND / FOOT ** 3, ""],
  ]),
  ...kind({ mass: 1, length: -2, time: -2 }, [
    ["pci", POUND_FORCE / INCH ** 3, ""],
    ["pcf", POUND_FORCE / FOOT ** 3, ""],
    ["kcf", (1e3 * POUND_FORCE) / FOOT ** 3, ""],
  ]),
  ...kind({ mass: 1, time: -2 }, [
    ["plf", POUND_FORCE / FOOT, ""],
    ["pli", POUND_FORCE / INCH, ""],
    ["klf", (1e3 * POUND_FORCE) / FOOT, ""],
    ["kli", (1e3 * POUND_FORCE) / INCH, ""],
  ]),
  ...kind({ mass: 1, length: -1, time: -1 }, [["cP", 1e-3, "centipoise"]]),
  ...kind({ length: 2, time: -1 }, [["cSt", 1e-6, "centistoke"]]),
];
