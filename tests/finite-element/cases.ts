import { solveFlywheel } from "./flywheel-model";
import { solveQuarterRing, type QuarterRing } from "./quarter-ring-model";

export interface Case {
  /** A catalogue problem. Its givens are those of its solved example. */
  id: string;
  /** For each answer compared: how far the finest model may lie from it, as a share of it. */
  limits: Record<string, number>;
  /** From coarse to fine: the `across` of each model, doubled each time. */
  meshes: number[];
  /** The model's answers in SI, from the givens alone. `across` counts elements over a depth or a shaft. */
  model(given: (name: string) => number, job: string, across: number): Record<string, number>;
}

/** For the constants that a problem does not give, because its theory does not need them. */
const STEEL = { E: 207e9, nu: 0.3 };

export const CASES: Case[] = [
  {
    id: "crane-hook",
    meshes: [4, 8, 16, 32, 64],
    limits: { sigma_i: 0.065, sigma_o: 0.065 },
    model(given, job, across) {
      const sizes = { ri: given("ri"), h: given("h"), b: given("b"), P: given("P") };
      const hook = solveQuarterRing(job, { ...sizes, ...STEEL, foot: "symmetric" }, across);
      return { sigma_i: hook.innerStress, sigma_o: hook.outerStress };
    },
  },
  {
    id: "quarter-ring",
    meshes: [1, 2, 4, 8],
    limits: { delta_v: 0.001, delta_h: 0.001 },
    model(given, job, across) {
      const ring = solveQuarterRing(job, clampedRing(given, STEEL.nu), across);
      return { delta_v: ring.alongLoad, delta_h: ring.acrossLoad };
    },
  },
  {
    id: "thick-quarter-ring",
    meshes: [4, 8, 16, 32],
    limits: { delta: 0.01 },
    model(given, job, across) {
      return { delta: solveQuarterRing(job, clampedRing(given, given("nu")), across).alongLoad };
    },
  },
  {
    id: "flywheel",
    meshes: [4, 8, 16, 32],
    limits: { p0: 0.001, sigma_r: 0.001, sigma_t: 0.001, omega_loose: 0.001 },
    model(given, job, across) {
      const sizes = { ri: given("ri"), ro: given("ro"), delta: given("delta") };
      const wheel = { ...sizes, E: given("E"), nu: given("nu"), rho: given("rho") };
      const omega = given("omega");
      const atRest = solveFlywheel(`${job}-at-rest`, { ...wheel, omega: 0 }, across);
      const running = solveFlywheel(`${job}-running`, { ...wheel, omega }, across);
      return {
        p0: -atRest.radial,
        sigma_r: running.radial,
        sigma_t: running.hoop,
        // The model is linear, so the pressure falls in proportion to the square of the speed.
        omega_loose: omega * Math.sqrt(atRest.radial / (atRest.radial - running.radial)),
      };
    },
  },
];

function clampedRing(given: (name: string) => number, nu: number): QuarterRing {
  const [r, h] = [given("r"), given("h")];
  return { ri: r - h / 2, h, b: given("b"), E: given("E"), nu, P: given("P"), foot: "clamped" };
}
