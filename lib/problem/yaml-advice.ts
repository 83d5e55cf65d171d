import type { ErrorCode, YAMLError } from "yaml";

const FIELD = "Write a field as its name, a colon and a space. Indent each line of a longer text.";
const QUOTE =
  "Put single quotes around a text or formula that has brackets, or starts with a mark.";

const ADVICE: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: "Put single quotes, not double, around a text that has a backslash.",
  BAD_INDENT: "Line this up with the entries above it, and close any bracket left open.",
  BAD_SCALAR_START: QUOTE,
  BLOCK_AS_IMPLICIT_KEY:
    "Put quotes around a text that has a colon. If it has none, the next line is indented too far.",
  DUPLICATE_KEY: "This name is used twice. Remove or rename one.",
  MULTILINE_IMPLICIT_KEY: FIELD,
  TAB_AS_INDENT: "Indent this line with spaces, not a tab.",
  UNEXPECTED_TOKEN: QUOTE,
};

/** The parser's complaint about this line, for an author who does not know YAML's terms. */
export function yamlAdvice({ code, message }: YAMLError, line: string): string {
  if (line.startsWith("```")) return "Remove the lines of backticks around the text.";
  if (/^\s*\u00a0|:\u00a0/.test(line)) {
    return "This line has a no-break space, as text from a web page may. Type a plain space there.";
  }
  if (message.startsWith("Implicit map keys")) return FIELD;
  return ADVICE[code] ?? `${message}.`;
}
