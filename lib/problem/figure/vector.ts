/** A point or a direction. y points up until the SVG is written. Angles are in degrees. */
export interface Vector {
  x: number;
  y: number;
}

export interface Bounds {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export const ORIGIN: Vector = { x: 0, y: 0 };

export function heading(degrees: number): Vector {
  const radians = (degrees * Math.PI) / 180;
  return { x: Math.cos(radians), y: Math.sin(radians) };
}

export function angleOf({ x, y }: Vector): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}

export function move(from: Vector, along: Vector, by: number): Vector {
  return { x: from.x + along.x * by, y: from.y + along.y * by };
}

export function reverse(vector: Vector): Vector {
  return { x: -vector.x, y: -vector.y };
}

export function leftOf(vector: Vector): Vector {
  return { x: -vector.y, y: vector.x };
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y;
}

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** The unit vector from a to b, or along x if they coincide. */
export function direction(a: Vector, b: Vector): Vector {
  const length = distance(a, b);
  return length === 0 ? heading(0) : { x: (b.x - a.x) / length, y: (b.y - a.y) / length };
}

export function between(a: Vector, b: Vector, share = 0.5): Vector {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function boundsOf(...lists: Vector[][]): Bounds {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const points of lists) {
    for (const { x, y } of points) {
      bounds.left = Math.min(bounds.left, x);
      bounds.right = Math.max(bounds.right, x);
      bounds.bottom = Math.min(bounds.bottom, y);
      bounds.top = Math.max(bounds.top, y);
    }
  }
  return bounds.left > bounds.right ? { left: 0, right: 0, bottom: 0, top: 0 } : bounds;
}

export function sizeOf(bounds: Bounds): Vector {
  return { x: bounds.right - bounds.left, y: bounds.top - bounds.bottom };
}
