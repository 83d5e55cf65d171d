// Compares the catalogue's answers with CalculiX: npm run fe-check. See docs/finite-element-check.md.
import { loadProblem } from "@/lib/catalogue";
import { messageOf, solve, valueOf } from "@/lib/problem";
import { EXAMPLES } from "../support/examples";
import { CASES, type Case } from "./cases";

/** The most that an answer may change between the two finest meshes, as a share of it. */
const SETTLED = 0.001;

function percent(share: number): string {
  return `${share < 0 ? "" : "+"}${(100 * share).toFixed(3)}%`;
}

/** Prints how one answer converges, and says whether it passes. */
function judge(name: string, engine: number, models: number[], limit: number): boolean {
  const [before = NaN, finest = NaN] = models.slice(-2);
  const isSettled = Math.abs(finest / before - 1) <= SETTLED;
  const isClose = Math.abs(finest / engine - 1) <= limit;
  const faults = [
    ...(isSettled ? [] : ["the mesh has not converged"]),
    ...(isClose ? [] : ["past the limit"]),
  ];
  const verdict = faults.length === 0 ? "ok" : `FAILED: ${faults.join(", and ")}`;
  const cells = [
    ...[engine, finest].map((value) => value.toExponential(4)),
    ...models.map((value) => percent(value / engine - 1)),
    `±${(100 * limit).toFixed(1)}%`,
  ];
  console.log(`${row(name, cells)}  ${verdict}`);
  return faults.length === 0;
}

function row(name: string, cells: string[]): string {
  return `  ${name.padEnd(12)}${cells.map((cell) => cell.padStart(11)).join("")}`;
}

function check({ id, limits, meshes, model }: Case): boolean {
  const shown = EXAMPLES.find(({ template }) => template === id)?.shown;
  if (!shown) throw new Error(`There is no solved example of ${id} to take the givens from.`);
  const values = solve(loadProblem(id), shown);
  const given = (name: string): number => valueOf(values, name);
  const results = meshes.map((across) => model(given, `${id}-${across}`, across));

  const givens = Object.entries(shown).map(([name, text]) => `${name} = ${text}`);
  console.log(`\n${id}: ${givens.join(", ")}`);
  console.log(row("in SI", ["engine", "model", ...meshes.map((n) => `mesh ${n}`), "limit"]));
  const verdicts = Object.entries(limits).map(([name, limit]) => {
    const models = results.map((result) => result[name] ?? NaN);
    return judge(name, valueOf(values, name), models, limit);
  });
  return verdicts.every(Boolean);
}

try {
  const failed = CASES.filter((each) => !check(each)).map(({ id }) => id);
  if (failed.length > 0) throw new Error(`The check failed for ${failed.join(", ")}.`);
  console.log("\nEvery model has converged, and agrees with the engine within its limit.");
} catch (error) {
  console.error(`fe-check: ${messageOf(error)}`);
  process.exitCode = 1;
}
