export interface Bin {
  from: number;
  to: number;
  count: number;
}

const DUST = 1e-9;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return mean(sorted.slice(Math.floor(middle), Math.ceil(middle) + 1));
}

/** Pearson's. Null if either side does not vary. */
export function correlation(xs: readonly number[], ys: readonly number[]): number | null {
  const [dx, dy] = [centred(xs), centred(ys)];
  const [xx, yy] = [dot(dx, dx), dot(dy, dy)];
  return xx < DUST || yy < DUST ? null : dot(dx, dy) / Math.sqrt(xx * yy);
}

export function centred(values: readonly number[]): number[] {
  const middle = mean(values);
  return values.map((value) => value - middle);
}

export function dot(xs: readonly number[], ys: readonly number[]): number {
  return xs.reduce((total, x, index) => total + x * (ys[index] ?? 0), 0);
}

/** Ten bands. Each holds its lower edge, and the last holds 100 too. */
export function percentBins(percents: readonly number[]): Bin[] {
  const bands = percents.map((percent) => Math.min(9, Math.floor(percent / 10 + DUST)));
  return Array.from({ length: 10 }, (_, band) => ({
    from: 10 * band,
    to: 10 * (band + 1),
    count: bands.filter((other) => other === band).length,
  }));
}
