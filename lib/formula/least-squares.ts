type Vector = readonly number[];

function dot(a: Vector, b: Vector): number {
  return a.reduce((sum, value, i) => sum + value * (b[i] ?? 0), 0);
}

/** Solves a positive definite system, which needs no pivoting. Each row ends with its right side. */
function solve(system: readonly Vector[]): number[] {
  let rows = system;
  for (let k = 0; k < rows.length; k++) {
    const row = rows[k] ?? [];
    const pivot = row.map((value) => value / (row[k] ?? 1));
    rows = rows.map((other, i) =>
      i === k ? pivot : other.map((value, j) => value - (other[k] ?? 0) * (pivot[j] ?? 0)),
    );
  }
  return rows.map((row) => row.at(-1) ?? 0);
}

/**
 * One Gauss–Newton step towards the unknowns that make the sum of their own squares and of the
 * gaps' squares least. `slopes[k][i]` is the change of gap i with unknown k.
 */
export function leastSquaresStep(unknowns: Vector, gaps: Vector, slopes: Vector[]): number[] {
  const rows = gaps.map((_, i) => slopes.map((column) => column[i] ?? 0));
  const weights = solve(
    rows.map((row, i) => [
      ...rows.map((other, j) => dot(row, other) + Number(i === j)),
      dot(row, unknowns) - (gaps[i] ?? 0),
    ]),
  );
  return slopes.map((column) => dot(column, weights));
}
