import { readFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/paths";
import { compileProblem, parseTemplate, readYaml } from "@/lib/problem";

export const SHAFT_FILE = path.join(packageRoot(), "tests", "fixtures", "shaft-in-torsion.yaml");
export const SHAFT_YAML = readFileSync(SHAFT_FILE, "utf8");
export const SHAFT_GIVENS = { D: "40 mm", d: "20 mm", L: "1 m", T: "500 N*m", G: "80 GPa" };

/** A sound template with some fields changed, each named by its path. Undefined removes a field. */
export function shaft(changes: Record<string, unknown> = {}) {
  const data = readYaml(SHAFT_YAML);
  for (const [dotted, value] of Object.entries(changes)) {
    const keys = dotted.split(".");
    const last = keys.pop();
    const parent = keys.reduce((object, key) => object[key], data);
    if (value === undefined) delete parent[last];
    else parent[last] = value;
  }
  return compileProblem(parseTemplate(data));
}
