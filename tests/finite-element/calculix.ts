import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { packageRoot } from "@/lib/paths";
import type { Block } from "./mesh";

const OUTPUT = path.join(packageRoot(), "tests", "output", "finite-element");
const TIME_LIMIT_MS = 300_000;

export const X = 1;
export const Y = 2;
/** In an axisymmetric model, x is the radius and z runs round the hoop. */
export const Z = 3;

/** A component of a nodal result: `X`, `Y` or `Z`. */
type Field = (node: number, axis: number) => number;

export interface Results {
  displacement: Field;
  normalStress: Field;
}

/** A line of data. CalculiX reads only 20 characters of a field, so numbers are cut to fit. */
export function line(...fields: (string | number)[]): string {
  const isReal = (field: string | number): field is number =>
    typeof field === "number" && !Number.isInteger(field);
  return fields.map((field) => (isReal(field) ? field.toExponential(12) : field)).join(", ");
}

export function meshCards(type: "CPS8" | "CAX8", blocks: readonly Block[]): string[] {
  return [
    "*NODE",
    ...blocks.flatMap(({ nodes }) => [...nodes].map(([node, [x, y]]) => line(node, x, y))),
    `*ELEMENT, TYPE=${type}, ELSET=BODY`,
    ...blocks.flatMap(({ elements }) => elements).map((nodes, index) => line(index + 1, ...nodes)),
  ];
}

export function holdCards(nodes: readonly number[], axis: number): string[] {
  return ["*BOUNDARY", ...nodes.map((node) => line(node, axis, axis))];
}

/** Solves one linear static step. The deck and its results stay in tests/output for a closer look. */
export function runCalculix(job: string, model: string[], loads: string[]): Results {
  const output = ["*NODE FILE, OUTPUT=2D", "U", "*EL FILE", "S"];
  const deck = [...model, "*STEP", "*STATIC", ...loads, ...output, "*END STEP", ""];
  const [input, results] = [path.join(OUTPUT, `${job}.inp`), path.join(OUTPUT, `${job}.frd`)];
  mkdirSync(OUTPUT, { recursive: true });
  rmSync(results, { force: true });
  writeFileSync(input, deck.join("\n"));

  const program = process.env.CCX ?? "ccx";
  const run = spawnSync(program, [job], { cwd: OUTPUT, encoding: "utf8", timeout: TIME_LIMIT_MS });
  if (run.error && "code" in run.error && run.error.code === "ENOENT") {
    throw new Error(
      `CalculiX is missing: there is no program "${program}". On Debian or Ubuntu, run ` +
        `"sudo apt-get install calculix-ccx". Elsewhere, set CCX to the solver's full path.`,
    );
  }
  if (run.error) throw new Error(`CalculiX did not finish ${input}: ${run.error.message}`);
  // CalculiX can report an error and still exit with 0.
  if (run.status !== 0 || run.stdout.includes("*ERROR") || !existsSync(results)) {
    throw new Error(`CalculiX failed on ${input}:\n${(run.stdout + run.stderr).slice(-1000)}`);
  }
  const text = readFileSync(results, "utf8");
  return { displacement: readField(text, "DISP"), normalStress: readField(text, "STRESS") };
}

/** A record in an .frd file is " -1", a node in 10 columns, then values in 12 columns each. */
function readField(text: string, name: string): Field {
  const block = text.split(` -4  ${name}`)[1]?.split("\n -3")[0] ?? "";
  const records = block.split("\n").filter((record) => record.startsWith(" -1"));
  const byNode = new Map(records.map((record) => [Number(record.slice(3, 13)), record.slice(13)]));
  return (node, axis) => {
    const value = Number.parseFloat(byNode.get(node)?.slice(12 * (axis - 1), 12 * axis) ?? "");
    if (!Number.isFinite(value)) throw new Error(`CalculiX gave no ${name} at node ${node}.`);
    return value;
  };
}
