import { holdCards, line, meshCards, runCalculix, X, Y } from "./calculix";
import { meshBlock, parabolicShares } from "./mesh";

export interface QuarterRing {
  ri: number;
  h: number;
  b: number;
  E: number;
  nu: number;
  /** Acts along the end face, away from the centre of curvature. */
  P: number;
  /** On a plane of symmetry the foot may still grow and shrink in depth. */
  foot: "clamped" | "symmetric";
}

export interface RingResults {
  alongLoad: number;
  acrossLoad: number;
  innerStress: number;
  outerStress: number;
}

/** CalculiX turns a plane element into a brick, which is in plane stress only if it is thin. */
const SLICE_PER_DEPTH = 1e-3;

/** The foot lies on the x axis and the loaded end on the y axis. Elements are nearly square. */
export function solveQuarterRing(job: string, ring: QuarterRing, across: number): RingResults {
  const { ri, h, b, E, nu, P, foot } = ring;
  const along = across * Math.ceil((Math.PI / 2) * (ri / h + 0.5));
  const mesh = meshBlock(across, along, (u, v) => {
    const [radius, angle] = [ri + u * h, (v * Math.PI) / 2];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const slice = SLICE_PER_DEPTH * h;
  const shares = [...parabolicShares(mesh.row(1))];

  const model = [
    ...meshCards("CPS8", [mesh]),
    ...["*MATERIAL, NAME=METAL", "*ELASTIC", line(E, nu)],
    ...["*SOLID SECTION, ELSET=BODY, MATERIAL=METAL", line(slice)],
    ...holdCards(mesh.row(0), Y),
    ...holdCards(foot === "clamped" ? mesh.row(0) : [mesh.nodeAt(0.5, 0)], X),
  ];
  const loads = shares.map(([node, share]) => line(node, Y, (share * P * slice) / b));
  const { displacement, normalStress } = runCalculix(job, model, ["*CLOAD", ...loads]);

  // Weighted as the load is, the end's movement is the one that Castigliano's theorem gives.
  const movement = (axis: number): number =>
    Math.abs(shares.reduce((sum, [node, share]) => sum + share * displacement(node, axis), 0));
  return {
    alongLoad: movement(Y),
    acrossLoad: movement(X),
    innerStress: normalStress(mesh.nodeAt(0, 0), Y),
    outerStress: normalStress(mesh.nodeAt(1, 0), Y),
  };
}
