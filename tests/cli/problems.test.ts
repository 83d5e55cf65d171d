import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { packageRoot } from "@/lib/paths";
import { runCli } from "../support/cli";
import { EXAMPLES } from "../support/examples";
import { SHAFT_FILE, SHAFT_YAML } from "../support/shaft";

const folder = mkdtempSync(path.join(tmpdir(), "hookwork-templates-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

const parseLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const asArguments = (shown) => Object.entries(shown).map(([name, text]) => `${name}=${text}`);

function json(...args) {
  const { status, stdout, stderr } = runCli([...args, "--json"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return parseLines(stdout);
}

const flywheel = EXAMPLES.find(({ template }) => template === "flywheel");

describe("the commands on problems", () => {
  it("templates lists givens and numeric answers", () => {
    expect(json("templates")).toContainEqual({
      id: "piston-ring",
      title: expect.any(String),
      given: ["r", "b", "p", "E", "delta", "phi"],
      answers: ["M_max", "h0", "h_phi", "sigma_max"],
    });
  });

  it("variant gives seeds that reproduce alone, and givens that solve to its answers", () => {
    const variants = json("variant", "flywheel", "--seed", "7", "--count", "20", "--units", "us");
    expect(new Set(variants.map(({ seed }) => seed)).size).toBe(20);
    for (const text of variants.flatMap(({ shown }) => Object.values(shown))) {
      expect(text).toMatch(/^\d+(\.\d{1,4})?( (in|psi|rpm|lbm\/in\^3))?$/);
    }
    const { seed, shown, answers } = variants[13];
    expect(json("variant", "flywheel", "--seed", seed, "--units", "us")).toEqual([variants[13]]);
    expect(json("solve", "flywheel", ...asArguments(shown))).toEqual([
      { template: "flywheel", answers },
    ]);
  });

  it("solve prints for a person", () => {
    const { stdout } = runCli(["solve", "flywheel", ...asArguments(flywheel.shown)]);
    expect(stdout).toMatch(/p0 +201\.250 MPa/);
  });

  it.each([
    [["variant", "nothing", "--seed", "1"], /no template "nothing"/],
    [["variant", "flywheel", "--seed", "1", "--count", "0"], /--count/],
    [["variant", "flywheel", "--seed", "1", "--units", "cgs"], /--units must be si or us/],
    [["solve", "flywheel", "ri=25", "mm"], /not NAME=VALUE/],
    [["solve", "flywheel", "ri=1 mm", "ri=2 mm"], /ri is given twice/],
    [["solve", "flywheel", ...asArguments({ ...flywheel.shown, ro: "2 mm" })], /ro = 2 mm/],
    [["certify", "flywheel", "--count", "10"], /from 1000/],
  ])("refuses %j in one line", (args, message) => {
    const { status, stdout, stderr } = runCli([...args, "--json"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(message);
    expect(stderr.trim()).not.toContain("\n");
  });

  it("certify reports each system of units", () => {
    expect(json("certify", SHAFT_FILE)).toMatchObject([
      { template: "shaft-in-torsion", units: "si", passed: true, variants: 1000 },
      { template: "shaft-in-torsion", units: "us", passed: true, variants: 1000 },
    ]);
  });

  it("certify goes on past a faulty file, says why, and fails", () => {
    const mismatch = save("mismatch.yaml", SHAFT_YAML.replace("T*D/(2*J)", "T/J"));
    const unmet = save("unmet.yaml", SHAFT_YAML.replace("0.8*Ssy", "0*Ssy"));
    const { status, stdout, stderr } = runCli(["certify", mismatch, unmet, "--json"]);
    expect(status).toBe(1);
    expect(parseLines(stdout).map(({ passed }) => passed)).toEqual([false, false, false]);
    expect(stderr).toContain(
      "mismatch.yaml: line 52, column 5: steps.tau.formula: The formula gives",
    );
  });

  it("certify passes the example in the format's reference", () => {
    const page = readFileSync(path.join(packageRoot(), "docs", "problem-format.md"), "utf8");
    const file = save("example.yaml", /```yaml\n([^]*?)```/.exec(page)[1]);
    expect(json("certify", file)).toMatchObject([{ template: "solid-shaft", passed: true }]);
  });
});
