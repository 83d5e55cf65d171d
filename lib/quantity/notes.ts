import { type Dimension, describeDimension } from "./dimension";
import { type Rewrite, rewrite } from "./scanner";
import { Unreadable, choice } from "./unreadable";

const FIGURES = String.raw`s\.? ?[fd]|sig(?:\.|nificant)? ?(?:fig(?:ure)?|dig(?:it)?)s?`;
const PLACES = String.raw`d\.? ?p|dec(?:\.|imals?)?(?: places?)?`;
const PRECISION = String.raw`(?:(?:correct |rounded )?to )?(?:\d\d?|one|two|three|four) ?(?:${FIGURES}|${PLACES})`;
const REMARK = String.raw`(?:final )?ans(?:wer)?|rounded(?: off| up| down)?|approx(?:imately)?|exact(?:ly)?|max(?:imum)?|minimum|q\.?e\.?d`;
const NOTE = String.raw`(?:${PRECISION}|${REMARK})\.?`;

/** What stands round a value and adds nothing to it, and signs that were dictated. */
const TRIMMINGS: Rewrite[] = [
  [/^\(?[a-z]\) (?=\S)/i, ""],
  [/^(?:∴|(?:final )?ans(?:wer)?\b\.?) ?/i, ""],
  [/^(?:minus|negative) /i, "-"],
  [/(?: ?[✓✔☑✅∎■□◀◄←?])+$/u, ""],
  [
    new RegExp(
      String.raw`,? ?[([](?:${NOTE}|(?:to )?(?:the )?nearest [\w. ]+|(?<=\p{L} .)min\.?)[)\]]`,
      "giu",
    ),
    "",
  ],
  [new RegExp(String.raw`(?<=[^ +-])(?:[ ,;←◀◄]+${NOTE})+$`, "iu"), ""],
  // Figures that go on, as in 0.333….
  [/(?<=[.,]\d+) ?\.{3}(?![\d.])|(?<=\d)\.{3}(?= ?[\p{L}°%])|(?<=\p{L}) ?\.{3}$/u, ""],
  [/^([+-]? ?)[([]([^()[\]]+)[)\]]$/, "$1$2"],
  [/ ?(?:\[-\]|\(-\)|\(?\b(?:dimensionless|unitless|no units?)\)?)$/i, ""],
];

const SENSE =
  / ?[([,]? ?\b(?:in )?(tens(?:ion|ile)?|comp(?:r|ression|ressive)?)\.?(?: stress| force)?[)\]]?$| ?[([]([TC])[)\]]$/i;
const SENSE_LETTER = /(?<=\p{L}\^?\d?),? ([TC])$/iu;
const CAN_PULL = ["a force", "a stress or pressure", "a pure number"];
const DIRECTION =
  /(?: [([]?(?:to the )?(?:(?:up|down|left|right|in(?=w)|out(?=w))(?:wards?)?|(?:counter|anti)?-?clockwise|[ac]?cw)[)\]]?| ?\(?[↑↓↺↻]\)?)$/i;

function askForSign(what: string, value: string): never {
  const size = value.replace(/^[+-] ?/, "");
  const choices = [choice(`-${size}`), choice(size)];
  throw new Unreadable(`Show ${what} by the sign alone. Which do you mean?`, choices);
}

/** Drops "(tension)" or "C" where it only repeats what the sign says. */
function withoutSense(text: string, dimension: Dimension): string {
  // In a temperature, C is a unit.
  if (dimension.temperature !== 0) return text;
  const canPull = CAN_PULL.includes(describeDimension(dimension));
  const match = SENSE.exec(text) ?? (canPull ? SENSE_LETTER.exec(text) : null);
  if (!match) return text;
  const rest = text.slice(0, match.index);
  const isCompression = /^c/i.test(match[1] ?? match[2] ?? "");
  return isCompression === rest.startsWith("-") ? rest : askForSign("tension or compression", rest);
}

/** The value without the notes round it. Throws at a note that could change its sign. */
export function withoutNotes(text: string, dimension: Dimension): string {
  const value = rewrite(withoutSense(rewrite(text, TRIMMINGS), dimension), TRIMMINGS);
  const direction = DIRECTION.exec(value);
  return direction ? askForSign("a direction", value.slice(0, direction.index)) : value;
}
