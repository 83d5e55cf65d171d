import { Lexer, LineCounter, parseDocument, type Document, type YAMLError } from "yaml";
import { messageOf, TemplateError } from "./faults";
import { LIMITS } from "./limits";
import { yamlAdvice } from "./yaml-advice";

const MAX_DEPTH = 30;
const MAX_VALUES = 50_000;
const TOO_DEEP = `The file may be nested at most ${MAX_DEPTH} deep.`;

function refuse(message: string): never {
  throw new TemplateError([{ path: "", message }]);
}

export function requireFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  refuse(`A template file may have at most ${LIMITS.fileBytes / 1000} kB.`);
}

/** Reads a template file's bytes or text as plain data, for `parseTemplate`. */
export function readYaml(source: Uint8Array | string): unknown {
  const document = parseYaml(source, new LineCounter());
  const data = refusingErrors((): unknown => document.toJS({ maxAliasCount: LIMITS.yamlAliases }));
  if (data === null) refuse("The file is empty.");
  requireModestSize(data);
  return data;
}

export function parseYaml(source: Uint8Array | string, lineCounter: LineCounter): Document {
  requireFileSize(source.length);
  if (typeof source === "string") requireFileSize(new TextEncoder().encode(source).length);
  const text = (typeof source === "string" ? source : decodeText(source)).replace(/\r\n?/g, "\n");
  requireFewTokens(text);
  const document = refusingErrors(() =>
    parseDocument(text, {
      schema: "core",
      resolveKnownTags: false,
      prettyErrors: false,
      logLevel: "error",
      lineCounter,
    }),
  );
  const [error] = [...document.errors, ...document.warnings];
  if (!error) return document;
  const { line, col } = lineCounter.linePos(error.pos[0]);
  const message = describeYamlError(error, text.split("\n")[line - 1] ?? "");
  throw new TemplateError([{ path: "", message, line, column: col }]);
}

function refusingErrors<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const message = messageOf(error);
    refuse(message.startsWith("Excessive alias") ? "The file uses too many aliases." : message);
  }
}

/** The parser's time grows with the square of a map's size, so count before parsing. */
function requireFewTokens(text: string): void {
  const tokens = new Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count++) {
    if (count >= LIMITS.yamlTokens) {
      refuse(`The file may have at most ${LIMITS.yamlTokens} keys, values and marks.`);
    }
  }
}

function describeYamlError(error: YAMLError, line: string): string {
  if (error.code === "RESOURCE_EXHAUSTION") return TOO_DEEP;
  if (error.code === "MULTIPLE_DOCS") return "The file must hold one template, with no second ---.";
  return `The YAML cannot be read. ${yamlAdvice(error, line)}`;
}

/** A few aliases can still make a small file endless, or very large, once they are followed. */
function requireModestSize(data: unknown): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) refuse(TOO_DEEP);
    if (++values > MAX_VALUES) refuse(`The file may hold at most ${MAX_VALUES} values.`);
    if (typeof value !== "object" || value === null) return;
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(data, 0);
}

/** YAML starts with a byte-order mark or an ASCII character, so two bytes tell UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return "utf-8";
}

export function decodeText(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text;
  } catch {
    // Falls through to the one message for all that is not Unicode text.
  }
  return refuse("The file is not UTF-8 or UTF-16 text. Save it again as UTF-8.");
}
