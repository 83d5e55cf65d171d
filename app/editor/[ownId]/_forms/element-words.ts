import type { Options } from "@/app/_components/form/fields";

// What the forms call the kinds and fields of a drawing, where the file's own word is unclear.

const KINDS = new Map([
  ["bar", "Bar or beam"],
  ["shape", "Closed shape"],
  ["cut", "Cutting plane"],
  ["point", "Point or text"],
  ["leader", "Note with a leader"],
  ["axis", "Coordinate axis"],
  ["pressure", "Pressure or spread load"],
  ["clamp", "Fixed support"],
  ["pin", "Pinned support"],
  ["roller", "Roller support"],
]);

const FIELDS = new Map([
  ["at", "Point"],
  ["path", "Through the points"],
  ["angle", "Direction, in degrees"],
  ["centreLine", "Centre line"],
  ["mirror", "Mirror in the x axis"],
  ["push", "Head at the point"],
  ["broken", "With a break"],
  ["beyond", "Stand past"],
  ["sign", "Reverse when negative"],
  ["when", "Show only when"],
  ["labelAt", "Label’s place, 0 to 1"],
  ["offset", "Offset, in pixels"],
  ["length", "Length, in pixels"],
  ["gap", "Gap, in pixels"],
  ["size", "Size, in pixels"],
  ["extend", "Overrun, in pixels"],
]);

const YES_OR_NO: Options = [
  ["true", "Yes"],
  ["false", "No"],
];

const CHOICES = new Map<string, Options>([
  ["side", optionsOf("above", "below", "left", "right")],
  ["fill", optionsOf("tint", "shade", "hatch", "back-hatch", "none")],
  ["style", optionsOf("outline", "thin", "centre", "hidden")],
  ["mark", optionsOf("dot", "cross", "centroid", "none")],
  ["centreLine", YES_OR_NO],
  ["mirror", YES_OR_NO],
  ["push", YES_OR_NO],
  ["broken", YES_OR_NO],
]);

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function optionsOf(...words: string[]): Options {
  return words.map((word) => [word, capitalised(word)]);
}

export function kindName(kind: string): string {
  return KINDS.get(kind) ?? capitalised(kind);
}

export function fieldName(key: string): string {
  return FIELDS.get(key) ?? capitalised(key);
}

/** Null for a field that is typed. */
export function choicesFor(key: string): Options | null {
  const options = CHOICES.get(key);
  return options ? [["", "Default"], ...options] : null;
}
