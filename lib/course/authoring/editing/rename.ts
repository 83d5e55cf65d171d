import { put, rekey, type Edit, type Path } from "./document";

// Each pattern is of a path, joined by full stops.
const KEYS =
  /^(givens|steps|parts|slips\.[^.]+\.steps|tables\.\w+\.\d+\.(si|us)|examples\.\d+\.(givens|answers))$/;
const FORMULAS =
  /^(steps\.\w+\.formula|(possible|sound)\.\d+\.rule|givens\.\w+\.(si|us)\.(from|to))$/;
const SLIP_FORMULAS = /^slips\.[^.]+\.steps\.(\w+)$/;
const LOCALS = /^(figure|plots\.\w+)\.let\./;
const DRAWING = /^(figure|plots)\./;
const DRAWING_TEXT = /\.(caption|alt|label|text)$/;
const DRAWING_WORDS = /\.(kind|fill|style|side|mark|ends\.\d|unit|si|us|picture|name)$/;

/** Renames a given or a step, and follows the name wherever it is used. */
export function renameQuantity(data: Record<string, unknown>, from: string, to: string): Edit[] {
  // A number's exponent, and a unit in brackets, may look like a name.
  const inFormula = (text: string): string =>
    text.replace(/\[[^\]]*\]|\d\w*|\w+/g, (word) => (word === from ? to : word));
  const inText = (text: string): string =>
    text.replace(/(\{\{\s*)(\w+)/g, (all, open, word) => (word === from ? open + to : all));

  function rewrite(place: string, text: string): string {
    const slipped = SLIP_FORMULAS.exec(place)?.[1];
    // A formula part has variables of its own.
    const isOfStep = slipped !== undefined && Object.hasOwn(Object(data.steps), slipped);
    if (isOfStep || FORMULAS.test(place)) return inFormula(text);
    if (LOCALS.test(place)) return inFormula(text);
    if (place === "statement") return inText(text);
    if (!DRAWING.test(place) || DRAWING_WORDS.test(place)) return text;
    return DRAWING_TEXT.test(place) ? inText(text) : inFormula(text);
  }

  const [texts, keys]: [Edit[], Edit[]] = [[], []];
  function walk(value: unknown, path: Path): void {
    const place = path.join(".");
    if (typeof value === "string") {
      const text = rewrite(place, value);
      if (text !== value) texts.push(put(path, text));
    } else if (typeof value === "object" && value !== null && path.length < 12) {
      for (const [key, child] of Object.entries(value)) {
        walk(child, [...path, Array.isArray(value) ? Number(key) : key]);
        if (key === from && KEYS.test(place)) keys.push(rekey([...path, key], to));
      }
    }
  }
  walk(data, []);
  return [...texts, ...keys];
}
