import { type Rewrite, rewrite } from "./scanner";
import { type Unit, describeKind } from "./unit";

// Spellings that mean a unit only once the kind of quantity is known. Authors cannot use them.

const TEMPERATURES: Rewrite[] = [
  [/\bdeg(?:ree)?s?\.? /i, "°"],
  [/(?:°|\bdeg(?:ree)?s?) ?(?=k(?:elvins?)?\b)/i, ""],
  [/(?:°|\bdeg(?:ree)?s?)? ?centigrade/i, "°C"],
  [/(?:°|\bdeg(?:ree)?s?) ?(?:R\b|rankine)/i, "°R"],
  [/^(?:\^[0o]|\^[({]o[)}]|')(?= ?[CF]$)/, "°"],
  [/(?<![\p{L}°]|° )o? ?([CFR])(?!\p{L})°?/giu, " °$1"],
  [/(?<=\/ ?\(?(?:m|kg|lbm?|m\^?2))([CF])\b/, " °$1"],
];

const STRAINS: Rewrite[] = [
  [/^(?:µ|m?u|micro)[ -]?(?:[eεɛ]|eps(?:ilon)?|str(?:ains?)?)(?!\p{L})/iu, "µε"],
  [/^(?:[µu]S?|mu|micros?)$/, "µε"],
  [/^(?:m[εɛ]|milli[ -]?strains?|mstrain)$/, "mm/m"],
  [/^(%?) ?(?:[εɛ]|strains?)$/i, "$1"],
  [/^‰$/, "mm/m"],
];

export const LONE_K = /(?<!\p{L})k(?!\p{L})/iu;

const ANY_KIND: Rewrite[] = [
  // The question says whether a pressure is gauge or absolute.
  [/(?<=psi|ksi|bar|Pa) ?(?:[agd]|\(?(?:abs(?:olute)?|gau?ge)\)?|\([ag]\))$/i, ""],
  [/^\^[({]?k[)}]?/, "k"],
  [LONE_K, "kip"],
  [/\b(?:lf|lin(?:ear|eal)?\.? ?f(?:oo|ee)?t)\b/i, "ft"],
  [/^bhp$/i, "hp"],
  [/^s\.?f$/i, "ft^2"],
  [/^c\.?f$/i, "ft^3"],
];

/** What `text` is short for, where `expected` is asked for. */
export function inFull(text: string, expected: Unit): string {
  const hasTemperature = expected.dimension.temperature !== 0;
  const isStrain = hasTemperature || describeKind(expected) === "a pure number";
  const unit = rewrite(text, isStrain ? STRAINS : []);
  return rewrite(unit, hasTemperature ? TEMPERATURES : ANY_KIND).trim();
}

const MULTIPLIER = /^(?:(k|K|[Tt]housand)|M|[Mm]illion)(?: |$|(?=lb|ft|rpm))/;

/** The k of "15k psi", and the unit after it. */
export function multiplierOf(text: string): { times: number; unit: string } | null {
  const match = MULTIPLIER.exec(text);
  return match && { times: match[1] ? 1e3 : 1e6, unit: text.slice(match[0].length) };
}

/** Among US units, k is a kip and a ton is short. */
export function isCustomary(unit: string): boolean {
  return /lb|kip|[pkM]s[if]|[pk][lc][fi]|ton[fm]|\bin|ft|f[eo]{2}t|slug|['"]/i.test(unit);
}
