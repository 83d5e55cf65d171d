import type { z } from "zod";
import { TemplateError, type Fault } from "./faults";
import { templateSchema, type Template } from "./schema";

type Issue = z.core.$ZodIssue;

const KINDS = new Map([
  ["string", "text"],
  ["number", "a number"],
  ["int", "a whole number"],
  ["boolean", "true or false"],
  ["array", "a list"],
  ["tuple", "a list"],
  ["object", "a set of named fields"],
  ["record", "a set of named fields"],
]);

/** Checks the shape of a template. `compileProblem` checks its meaning. */
export function parseTemplate(data: unknown): Template {
  const result = templateSchema.safeParse(data, { reportInput: true });
  if (result.success) return result.data;
  throw new TemplateError(result.error.issues.flatMap((issue) => faultsOf(issue, [])));
}

function faultsOf(issue: Issue, parent: PropertyKey[]): Fault[] {
  const path = [...parent, ...issue.path];
  const at = (message: string, ...below: string[]): Fault => ({
    path: [...path, ...below].map(String).join("."),
    message,
  });
  if (issue.input === undefined && path.length > 0 && issue.code.startsWith("invalid")) {
    return [at("This is missing.")];
  }
  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.map((key) => at("There is no such field. Check its spelling.", key));
    case "invalid_type":
      if (issue.input === null) return [at("This is empty.")];
      return [at(`Expected ${KINDS.get(issue.expected) ?? issue.expected}.`)];
    case "invalid_key":
      return issue.issues.map(({ message }) => at(message));
    case "invalid_union":
      return nearestBranch(issue.errors, path) ?? [at(issue.message)];
    case "too_big":
      return [at(`${sizeRule(issue.origin, "at most", issue.maximum)}.`)];
    case "too_small":
      if (issue.origin !== "number" && issue.minimum === 1) return [at("This is empty.")];
      return [
        at(`${sizeRule(issue.origin, issue.inclusive ? "at least" : "over", issue.minimum)}.`),
      ];
    default:
      return [at(issue.message)];
  }
}

function sizeRule(origin: string, bound: string, size: number | bigint): string {
  if (origin === "string") return `This may have ${bound} ${size} characters`;
  if (origin === "array") return `This may have ${bound} ${size} entries`;
  return `This must be ${bound} ${size}`;
}

/** Of the forms a field may take, the one that its author most likely meant. */
function nearestBranch(branches: Issue[][], path: PropertyKey[]): Fault[] | undefined {
  const distance = (issues: Issue[]): number =>
    issues.some((issue) => issue.code === "invalid_type" && issue.path.length === 0)
      ? Number.MAX_SAFE_INTEGER
      : issues.length;
  const [nearest] = branches.toSorted((a, b) => distance(a) - distance(b));
  return nearest?.flatMap((issue) => faultsOf(issue, path));
}
