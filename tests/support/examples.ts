import { readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/paths";

export interface Example {
  template: string;
  shown: Record<string, string>;
  answers: Record<string, number>;
  published?: Record<string, string>;
}

/** One case a template, solved independently of this code. */
export const EXAMPLES: Example[] = readFileSync(
  path.join(packageRoot(), "tests", "fixtures", "examples.jsonl"),
  "utf8",
)
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
