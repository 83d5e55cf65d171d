export type Point = readonly [x: number, y: number];

/** A block of eight-node quadrilaterals. Its nodes lie on a lattice with two steps to an element. */
export interface Block {
  nodes: Map<number, Point>;
  /** The node numbers of each element: corners anticlockwise, then mid-sides. */
  elements: number[][];
  /** The node at the shares `u` and `v` of the way across the block. */
  nodeAt(u: number, v: number): number;
  /** The nodes of the edge at `v`, in order of `u`. */
  row(v: 0 | 1): number[];
  /** The nodes of the edge at `u`, in order of `v`. */
  column(u: 0 | 1): number[];
}

const ELEMENT_NODES: Point[] = [
  [0, 0],
  [2, 0],
  [2, 2],
  [0, 2],
  [1, 0],
  [2, 1],
  [1, 2],
  [0, 1],
];

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Meshes the image of the unit square under `place`, with `across` by `along` elements. */
export function meshBlock(
  across: number,
  along: number,
  place: (u: number, v: number) => Point,
  firstNode = 1,
): Block {
  const [lastI, lastJ] = [2 * across, 2 * along];
  const numberOf = (i: number, j: number): number => firstNode + j * (lastI + 1) + i;
  const nodes = new Map<number, Point>();
  const elements = upTo(along).flatMap((row) =>
    upTo(across).map((column) =>
      ELEMENT_NODES.map(([right, up]) => {
        const [i, j] = [2 * column + right, 2 * row + up];
        nodes.set(numberOf(i, j), place(i / lastI, j / lastJ));
        return numberOf(i, j);
      }),
    ),
  );
  return {
    nodes,
    elements,
    nodeAt: (u, v) => numberOf(Math.round(u * lastI), Math.round(v * lastJ)),
    row: (v) => upTo(lastI + 1).map((i) => numberOf(i, v * lastJ)),
    column: (u) => upTo(lastJ + 1).map((j) => numberOf(u * lastI, j)),
  };
}

const GAUSS_POINTS: [place: number, weight: number][] = [
  [-Math.sqrt(0.6), 5 / 9],
  [0, 8 / 9],
  [Math.sqrt(0.6), 5 / 9],
];

/** Each node's share of a force spread as a parabola over an evenly divided edge. */
export function parabolicShares(edge: readonly number[]): Map<number, number> {
  const count = (edge.length - 1) / 2;
  const shares = new Map<number, number>();
  for (const element of upTo(count)) {
    for (const [s, weight] of GAUSS_POINTS) {
      const u = (element + (s + 1) / 2) / count;
      const force = (6 * u * (1 - u) * weight) / (2 * count);
      const shapes = [(s * (s - 1)) / 2, 1 - s * s, (s * (s + 1)) / 2];
      edge.slice(2 * element, 2 * element + 3).forEach((node, index) => {
        shares.set(node, (shares.get(node) ?? 0) + force * (shapes[index] ?? 0));
      });
    }
  }
  return shares;
}
