import { holdCards, line, meshCards, runCalculix, X, Y, Z } from "./calculix";
import { meshBlock } from "./mesh";

export interface Flywheel {
  ri: number;
  ro: number;
  delta: number;
  E: number;
  nu: number;
  rho: number;
  omega: number;
}

/** A slice this thin, with a free face, is in plane stress. */
const SLICE_PER_BORE = 1e-2;

/** The stresses in the disk at its bore, from an axisymmetric slice of disk and shaft. */
export function solveFlywheel(
  job: string,
  { ri, ro, delta, E, nu, rho, omega }: Flywheel,
  across: number,
): { radial: number; hoop: number } {
  const slice = SLICE_PER_BORE * ri;
  const shaft = meshBlock(across, 1, (u, v) => [u * ri, v * slice]);
  // The elements grow with the radius, since the stresses are steepest at the bore.
  const disk = meshBlock(
    4 * across,
    1,
    (u, v) => [ri * (ro / ri) ** u, v * slice],
    shaft.nodeAt(1, 1) + 1,
  );

  // At the joint the disk moves out farther than the shaft, by the movement of a spare node.
  const spare = disk.nodeAt(1, 1) + 1;
  const joint = [0, 0.5, 1].flatMap((v) => [
    line(3),
    line(disk.nodeAt(0, v), X, 1, shaft.nodeAt(1, v), X, -1, spare, X, -1),
  ]);
  const model = [
    ...meshCards("CAX8", [shaft, disk]),
    ...["*NODE", line(spare, ri, 0)],
    ...["*MATERIAL, NAME=METAL", "*ELASTIC", line(E, nu), "*DENSITY", line(rho)],
    "*SOLID SECTION, ELSET=BODY, MATERIAL=METAL",
    ...["*EQUATION", ...joint],
    ...holdCards([...shaft.row(0), ...disk.row(0)], Y),
    ...holdCards(shaft.column(0), X),
  ];
  const loads = [
    ...["*BOUNDARY", line(spare, X, X, delta)],
    ...["*DLOAD", line("BODY", "CENTRIF", omega ** 2, 0, 0, 0, 0, 1, 0)],
  ];
  const { normalStress } = runCalculix(job, model, loads);
  const bore = disk.nodeAt(0, 0.5);
  return { radial: normalStress(bore, X), hoop: normalStress(bore, Z) };
}
