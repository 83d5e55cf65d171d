import { catalogueIds, loadIdOrFile } from "@/lib/catalogue";
import { CERTIFIED_VARIANTS, certify, type Certificate } from "@/lib/certification";
import { describeFault, TemplateError, type Problem, type UnitSystem } from "@/lib/problem";
import { wholeNumber } from "../options";
import { printJson, printLine } from "../output";
import { unitsOption } from "../problem-io";

const MAX_COUNT = 20_000;

interface Options {
  json?: boolean;
  count?: string;
  units?: string;
}

export function run(ids: string[], options: Options): void {
  const units = unitsOption(options.units);
  const countText = options.count ?? String(CERTIFIED_VARIANTS);
  const count = wholeNumber("--count", countText, CERTIFIED_VARIANTS, MAX_COUNT);
  const json = options.json ?? false;

  const failures = (ids.length > 0 ? ids : catalogueIds()).flatMap((id) => {
    try {
      return certifyProblem(loadIdOrFile(id), units, count, json);
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      printFaults(id, error, json);
      return [error.message];
    }
  });
  const [first] = failures;
  const more = failures.length > 1 ? ` (The report has ${failures.length - 1} more.)` : "";
  if (first) throw new Error(`Not certified. ${first}${more}`);
}

/** Prints a certificate for each system of units, and gives a line for each check that failed. */
function certifyProblem(
  problem: Problem,
  only: UnitSystem | undefined,
  count: number,
  json: boolean,
): string[] {
  const { id } = problem.template;
  return (only ? [only] : problem.unitSystems).flatMap((units) => {
    const certificate = certify(problem, units, count);
    if (json) printJson({ template: id, ...certificate });
    else printCertificate(id, certificate);
    const failed = certificate.checks.filter(({ passed }) => !passed);
    return failed.map(({ finding, advice }) => `${id}, ${units}: ${finding}. ${advice}`);
  });
}

function printCertificate(id: string, { units, passed, checks }: Certificate): void {
  printLine(`${id}, ${units.toUpperCase()} units: ${passed ? "certified" : "NOT CERTIFIED"}`);
  for (const check of checks) {
    printLine(`  ${check.passed ? "ok  " : "FAIL"}  ${check.finding}`);
    if (check.advice) printLine(`        ${check.advice}`);
  }
}

function printFaults(id: string, { faults }: TemplateError, json: boolean): void {
  if (json) return printJson({ template: id, passed: false, faults });
  printLine(`${id}: NOT CERTIFIED`);
  for (const fault of faults) printLine(`  FAIL  ${describeFault(fault)}`);
}
