import { spawnSync } from "node:child_process";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { typeAnswer } from "@/lib/marking";
import { drawWithRecord, type Problem } from "@/lib/problem";
import { CLI_PATH } from "../support/cli";

type Texts = Record<string, string>;
type Student = (problem: Problem, shown: Texts, index: number) => Texts;

export interface GradeFigures {
  sheets: "right" | "slipped" | "wrong" | "class";
  count: number;
  meanScore: number;
  /** Processor time a sheet, in microseconds, without the start-up of the process. */
  gradeMicroseconds: number;
  jsonMicroseconds: number;
  ratio: number;
}

const PARTS = 6;
const ROUNDS = 3;

/** Each answer times its own factor from 1.1 to 1.9, so that the whole search for a cause runs. */
function spoil(typed: Texts, index: number): Texts {
  const entries = Object.entries(typed).map(([part, text], place) => {
    const [number, unit = ""] = text.split(" ");
    const factor = 1.1 + 0.8 * (((index * PARTS + place) * Math.SQRT2) % 1);
    return [part, `${(Number(number) * factor).toPrecision(4)} ${unit}`];
  });
  return Object.fromEntries(entries);
}

/** As many students type, and slower to read: no space, raised powers, and a decimal comma. */
function respell(typed: Texts): Texts {
  const spell = (text: string) =>
    text
      .replace(" ", "")
      .replace("^2", "²")
      .replace("^4", "⁴")
      .replace(/^(-?\d+)\.(?!\d{3}\D)/, "$1,");
  return Object.fromEntries(Object.entries(typed).map(([part, text]) => [part, spell(text)]));
}

const right: Student = (problem, shown) => typeAnswer(problem, shown, { figures: 4 });
const wrong: Student = (problem, shown, index) => spoil(right(problem, shown, index), index);
const slipped: Student = (problem, shown, index) =>
  typeAnswer(problem, shown, { figures: 4, slip: problem.slips[index % problem.slips.length]?.id });

/** An assumed class of seven. Every third sheet is respelt. */
const CLASS = [right, right, right, right, slipped, slipped, wrong];

const STUDENTS: Record<GradeFigures["sheets"], Student> = {
  right,
  slipped,
  wrong,
  class: (problem, shown, index) => {
    const typed = CLASS[index % CLASS.length](problem, shown, index);
    return index % 3 === 0 ? respell(typed) : typed;
  },
};

/** The least that a command can do with the same lines: parse each, and print it again. */
const ECHO = `
  let unfinished = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = (unfinished + chunk).split("\\n");
    unfinished = lines.pop();
    process.stdout.write(lines.map((line) => JSON.stringify(JSON.parse(line)) + "\\n").join(""));
  }`;

const REPORT_USAGE = `process.on("exit", () => console.error(JSON.stringify(process.cpuUsage())))`;

function runNode(args: string[], lines: string[]) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`, ...args],
    { input: lines.join(""), encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  if (status !== 0) throw new Error(stderr);
  const { user, system } = JSON.parse(stderr);
  return { stdout, microseconds: user + system };
}

/** The best of a few runs, less the best of a run on the first `opening` lines alone. */
function measure(args: string[], lines: string[], opening: number) {
  const best = (input: string[]) =>
    Array.from({ length: ROUNDS }, () => runNode(args, input)).reduce((a, b) =>
      a.microseconds <= b.microseconds ? a : b,
    );
  const whole = best(lines);
  const spent = whole.microseconds - best(lines.slice(0, opening)).microseconds;
  return { stdout: whole.stdout, perSheet: spent / (lines.length - opening) };
}

/**
 * Compares the built `hookwork grade` with a process that only parses and prints the same JSON, on
 * different variants of every six-part problem: right sheets, sheets with one slip, sheets with every
 * part wrong, and a mix of the three.
 */
export function measureGrade(count: number = 50_000): GradeFigures[] {
  const problems = catalogueIds()
    .map(loadProblem)
    .filter(({ parts }) => parts.length === PARTS);
  const rounds = Math.ceil(count / problems.length);
  const variants = Array.from({ length: rounds }, (_, index) =>
    problems.map((problem) => {
      const units = index % 2 === 0 ? "si" : "us";
      const { shown } = drawWithRecord(problem, `bench-${index}`, units).variant;
      return { problem, shown, index };
    }),
  ).flat();

  return (["right", "slipped", "wrong", "class"] as const).map((sheets) => {
    const lines = variants.map(({ problem, shown, index }) => {
      const typed = STUDENTS[sheets](problem, shown, index);
      return `${JSON.stringify({ template: problem.template.id, shown, typed })}\n`;
    });
    const json = measure(["--input-type=module", "--eval", ECHO], lines, problems.length);
    const grade = measure([CLI_PATH, "grade"], lines, problems.length);
    const marks = grade.stdout.trim().split("\n");
    return {
      sheets,
      count: marks.length,
      meanScore: marks.reduce((sum, line) => sum + JSON.parse(line).score, 0) / marks.length,
      gradeMicroseconds: grade.perSheet,
      jsonMicroseconds: json.perSheet,
      ratio: grade.perSheet / json.perSheet,
    };
  });
}
