import type { Element } from "@/lib/problem/figure/schema";

interface Starter {
  element: Element;
  /** The optional fields that its form offers. */
  optional: string[];
}

const ARROW = ["label", "push", "length", "gap", "sign"];
const TURN = ["label", "radius", "size", "sign"];

/** One of each kind of element, on a bar 8 long and 2 deep, for an author to alter. */
export const STARTERS: Starter[] = [
  {
    element: {
      kind: "bar",
      path: [
        [0, 0],
        [8, 0],
      ],
      depth: 2,
    },
    optional: ["ends", "centreLine", "fill"],
  },
  {
    element: { kind: "shape", path: [{ radius: 1 }] },
    optional: ["holes", "mirror", "fill", "style"],
  },
  {
    element: {
      kind: "line",
      path: [
        [0, 0],
        [8, 0],
      ],
    },
    optional: ["label", "style", "extend"],
  },
  { element: { kind: "cut", from: [4, -2], to: [4, 2], label: "A" }, optional: ["label"] },
  { element: { kind: "point", at: [4, 0] }, optional: ["label", "mark", "angle"] },
  { element: { kind: "leader", at: [2, 1], angle: 60, label: "Note" }, optional: ["length"] },
  {
    element: { kind: "dimension", from: [0, -1], to: [8, -1], side: "below" },
    optional: ["label", "side", "beyond", "offset", "broken"],
  },
  { element: { kind: "radius", radius: 1, angle: 45 }, optional: ["label", "centre", "length"] },
  { element: { kind: "diameter", radius: 1, angle: 45 }, optional: ["label", "centre"] },
  { element: { kind: "angle", radius: 3, from: 0, to: 45 }, optional: ["label", "centre"] },
  { element: { kind: "force", at: [8, 1], angle: -90, push: true }, optional: ARROW },
  { element: { kind: "axis", at: [8, 0], angle: 0 }, optional: ARROW },
  { element: { kind: "moment", at: [8, 0], from: -70, to: 70 }, optional: TURN },
  { element: { kind: "rotation", at: [8, 0], from: -70, to: 70 }, optional: TURN },
  {
    element: {
      kind: "pressure",
      path: [
        [8, 1],
        [0, 1],
      ],
    },
    optional: ["label", "length", "labelAt"],
  },
  { element: { kind: "clamp", at: [0, 0], angle: 180, width: 2 }, optional: ["width"] },
  { element: { kind: "pin", at: [0, -1], angle: -90 }, optional: ["width"] },
  { element: { kind: "roller", at: [8, -1], angle: -90 }, optional: ["width"] },
];
