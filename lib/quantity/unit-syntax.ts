import { type Rewrite, Scanner, rewrite } from "./scanner";
import { Unreadable, quote } from "./unreadable";

export interface NamePower {
  readonly name: string;
  readonly power: number;
  /** The power of the first unit, should the name prove to be two: the N of "Nmm^-2" has 1. */
  readonly leadingPower: number;
}

const PHRASES: Rewrite[] = [
  [/\br\.p\.m\b\.?/gi, "rpm"],
  [/^\^[0o°]/, "°"],
  [/(?<!\p{L})(k|M|G|µ) (?=(?:Nm?|[Pp]a|m)\b)/gu, "$1"],
  [/\b(kg|[mck]m)s$/, "$1"],
  [/\blbs?(?:[ -]f(?:orce)?\b|\(f\))|#/gi, "lbf"],
  [/^(?:U|tr)\/min$/, "rpm"],
  [/^k(?=[-·*. ]?(?:ft|in)\b)|(?<=^(?:ft|in)[-·*. ])k$/, "kip"],
  [/\b([pk])\.([slc])\.([fi])\b\.?/gi, "$1$2$3"],
  [/\b(short|long|metric|US|UK|imperial)[ -](?=tons?\b)/gi, "$1"],
  [/\bper cent\b/gi, "%"],
  [/\b(kilo|mega|giga|milli|micro|centi)[ -](?=[a-z]{4})/gi, "$1"],
  [/\b(pound|kilogram|ounce|tonne)s?[ -](force|mass)\b/gi, "$1$2"],
  [/(?:°|\bdeg(?:rees?)?) ?(?:([CF])\b|(C)elsius|(F)ahrenheit)/gi, "°$1$2$3"],
  [/\b(?:square |sq(?!uare)\.? ?)([\p{L}]+)/giu, "$1^2"],
  [/\b(?:cubic |cu\.? )([\p{L}]+)/giu, "$1^3"],
  [/ (?:squared|sq\b)/gi, "^2"],
  [/ cubed/gi, "^3"],
  [/ to the (?:fourth|4th)(?: power)?/gi, "^4"],
  [/\bper\b/gi, "/"],
  [/''/g, '"'],
  // The full stop of an abbreviation, as in "in.-lb" and "in.^2".
  [/(?<=\p{L})\.(?!\p{L})/gu, ""],
  [/(?<=\S) x (?=\S)|(?<=N)x(?=[cm]?m$)/g, "*"],
];

const NAME = /^(?:°[CFR](?!\p{L})|[°%"']|\p{L}+(?:_[fm])?)/iu;
const TIMES = /^ ?[*·.-] ?|^ /;
const POWERS = [
  /^ ?\^ ?([+-]? ?\d+(?:\.\d+)?)/,
  /^ ?\^ ?\( ?([+-]? ?\d+(?:\.\d+)?)(?:\/(\d+))? ?\)/,
  /^(-?\d)(?![\d.,])/,
  // A PDF gives up a raised digit with a space before it.
  /^ (-[1-4]|[2-4])$/,
];
const MOST_NAMES = 8;

class UnitScanner extends Scanner {
  constructor(
    private readonly text: string,
    private readonly slashTakesAll: boolean,
  ) {
    const plain = text.replace(/[[{]/g, "(").replace(/[\]}]/g, ")");
    super(rewrite(plain, PHRASES).trim());
  }

  scan(): NamePower[] {
    const names = this.product();
    if (this.rest !== "" || names.length === 0 || names.length > MOST_NAMES) this.refuse();
    return names;
  }

  private product(): NamePower[] {
    const names = this.take(/^(?:1 ?)?(?=\/)/) ? [] : this.factor();
    let sign = 1;
    while (this.rest !== "" && !/^ ?\)/.test(this.rest)) {
      if (this.take(/^ ?\/ ?/)) {
        sign = -1;
      } else {
        this.take(TIMES);
        if (!this.slashTakesAll) sign = 1;
      }
      names.push(...raise(this.factor(), sign));
    }
    return names;
  }

  private factor(): NamePower[] {
    if (this.take(/^\( ?/)) {
      const inside = this.product();
      if (!this.take(/^ ?\)/)) this.refuse();
      return raise(inside, this.power());
    }
    const rootSign = this.take(/^√/) ? 0.5 : 1;
    const name = this.take(NAME)?.[0] ?? this.refuse();
    return [{ name, power: this.power() * rootSign, leadingPower: 1 }];
  }

  private power(): number {
    for (const pattern of POWERS) {
      const [found, top = "", bottom = "1"] = this.take(pattern) ?? [];
      if (found === undefined) continue;
      const power = Number(top.replace(" ", "")) / Number(bottom);
      return power !== 0 && Math.abs(power) <= 12 ? power : this.refuse();
    }
    return 1;
  }

  private refuse(): never {
    throw new Unreadable(`${quote(this.text)} cannot be read as a unit.`);
  }
}

function raise(names: NamePower[], by: number): NamePower[] {
  return names.map(({ name, power, leadingPower }) => ({
    name,
    power: power * by,
    leadingPower: leadingPower * by,
  }));
}

/** Splits "kN-m/s2" into names and powers. With `slashTakesAll`, "W/m K" is W/(m·K). */
export function scanUnit(text: string, slashTakesAll: boolean): NamePower[] {
  return new UnitScanner(text, slashTakesAll).scan();
}
