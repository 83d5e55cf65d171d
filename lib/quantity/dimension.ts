/** The exponents of the base quantities. An angle is a pure number here. */
export interface Dimension {
  readonly length: number;
  readonly mass: number;
  readonly time: number;
  readonly temperature: number;
}

const BASES = ["mass", "length", "time", "temperature"] as const;

export function dimensionOf(exponents: Partial<Dimension>): Dimension {
  return { length: 0, mass: 0, time: 0, temperature: 0, ...exponents };
}

export const DIMENSIONLESS = dimensionOf({});

export function multiplyDimensions(a: Dimension, b: Dimension): Dimension {
  return {
    length: a.length + b.length,
    mass: a.mass + b.mass,
    time: a.time + b.time,
    temperature: a.temperature + b.temperature,
  };
}

export function divideDimensions(a: Dimension, b: Dimension): Dimension {
  return multiplyDimensions(a, raiseDimension(b, -1));
}

export function raiseDimension(base: Dimension, power: number): Dimension {
  // Adding zero turns -0 into 0.
  return {
    length: base.length * power + 0,
    mass: base.mass * power + 0,
    time: base.time * power + 0,
    temperature: base.temperature * power + 0,
  };
}

/** Allows for the rounding in exponents such as 3 × 1/3. */
export function sameDimension(a: Dimension, b: Dimension): boolean {
  return BASES.every((base) => Math.abs(a[base] - b[base]) < 1e-9);
}

export function isDimensionless(dimension: Dimension): boolean {
  return sameDimension(dimension, DIMENSIONLESS);
}

const KINDS: [string, Partial<Dimension>][] = [
  ["a pure number", {}],
  ["a length", { length: 1 }],
  ["an area", { length: 2 }],
  ["a volume or section modulus", { length: 3 }],
  ["a second moment of area", { length: 4 }],
  ["a curvature", { length: -1 }],
  ["a mass", { mass: 1 }],
  ["a time", { time: 1 }],
  ["a temperature", { temperature: 1 }],
  ["an expansion coefficient", { temperature: -1 }],
  ["a frequency", { time: -1 }],
  ["a speed", { length: 1, time: -1 }],
  ["an acceleration", { length: 1, time: -2 }],
  ["a volume flow rate", { length: 3, time: -1 }],
  ["a mass flow rate", { mass: 1, time: -1 }],
  ["a density", { mass: 1, length: -3 }],
  ["a mass per length", { mass: 1, length: -1 }],
  ["a mass per area", { mass: 1, length: -2 }],
  ["a moment of inertia", { mass: 1, length: 2 }],
  ["a momentum", { mass: 1, length: 1, time: -1 }],
  ["a viscosity", { mass: 1, length: -1, time: -1 }],
  ["a force", { mass: 1, length: 1, time: -2 }],
  ["a force per length", { mass: 1, time: -2 }],
  ["a force per volume", { mass: 1, length: -2, time: -2 }],
  ["a stress or pressure", { mass: 1, length: -1, time: -2 }],
  ["a moment or energy", { mass: 1, length: 2, time: -2 }],
  ["a flexural rigidity", { mass: 1, length: 3, time: -2 }],
  ["a power", { mass: 1, length: 2, time: -3 }],
];

/** "a force", or "a quantity of mass·length^5" for one with no name. */
export function describeDimension(dimension: Dimension): string {
  const named = KINDS.find(([, exponents]) => sameDimension(dimension, dimensionOf(exponents)));
  if (named) return named[0];
  const factors = BASES.filter((base) => Math.abs(dimension[base]) > 1e-9).map((base) =>
    dimension[base] === 1 ? base : `${base}^${Number(dimension[base].toFixed(3))}`,
  );
  return `a quantity of ${factors.join("·")}`;
}
