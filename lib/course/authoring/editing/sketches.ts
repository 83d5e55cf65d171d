import type { DrawnView, Element } from "@/lib/problem/figure/schema";

/** The label for a quantity that goes by any of these names. */
type Label = (...names: string[]) => string;

interface Sketch {
  title: string;
  view: (label: Label) => Pick<DrawnView, "alt" | "draw">;
}

const SPAN = 8;

function member(depth: number, centreLine = false): Element {
  const path: [number, number][] = [
    [0, 0],
    [SPAN, 0],
  ];
  return { kind: "bar", path, depth, centreLine };
}

function wall(depth: number): Element {
  return { kind: "clamp", at: [0, 0], angle: 180, width: depth };
}

function length(label: Label, depth: number, offset = 26): Element {
  const y = -depth / 2;
  const text = label("L", "l");
  return { kind: "dimension", from: [0, y], to: [SPAN, y], side: "below", offset, label: text };
}

function simpleSupports(label: Label): Element[] {
  return [
    member(0.5),
    { kind: "pin", at: [0, -0.25], angle: -90 },
    { kind: "roller", at: [SPAN, -0.25], angle: -90 },
    length(label, 0.5, 46),
  ];
}

function pointLoad(label: Label, x: number): Element {
  return { kind: "force", at: [x, 0.25], angle: -90, push: true, label: label("P", "F") };
}

/** Common figures, for an author to alter. */
export const SKETCHES: Sketch[] = [
  {
    title: "Shaft in torsion",
    view: (label) => ({
      alt: `A shaft of diameter ${label("d", "D")} and length ${label("L", "l")}, fixed at its left end, with the torque ${label("T")} at its right.`,
      draw: [
        member(1.4, true),
        wall(1.4),
        length(label, 1.4),
        { kind: "dimension", from: [2, -0.7], to: [2, 0.7] },
        { kind: "leader", at: [2, 0.7], angle: 60, label: label("d", "D") },
        // A torque is a double-headed arrow along its axis.
        { kind: "force", at: [SPAN, 0], angle: 0, length: 40 },
        { kind: "force", at: [SPAN, 0], angle: 0, length: 50 },
        { kind: "point", at: [SPAN + 1, 0.7], mark: "none", angle: 90, label: label("T") },
      ],
    }),
  },
  {
    title: "Bar in tension",
    view: (label) => ({
      alt: `A bar of length ${label("L", "l")}, fixed at its left end and pulled by ${label("P", "F")} at its right.`,
      draw: [
        member(1, true),
        wall(1),
        length(label, 1),
        { kind: "force", at: [SPAN, 0], angle: 0, label: label("P", "F") },
      ],
    }),
  },
  {
    title: "Cantilever with an end load",
    view: (label) => ({
      alt: `A beam of length ${label("L", "l")}, fixed at its left end, with ${label("P", "F")} acting down at its right.`,
      draw: [member(0.5), wall(1), length(label, 0.5, 34), pointLoad(label, SPAN)],
    }),
  },
  {
    title: "Beam with a central load",
    view: (label) => ({
      alt: `A simply supported beam of span ${label("L", "l")}, with ${label("P", "F")} acting down at its middle.`,
      draw: [...simpleSupports(label), pointLoad(label, SPAN / 2)],
    }),
  },
  {
    title: "Beam with a uniform load",
    view: (label) => ({
      alt: `A simply supported beam of span ${label("L", "l")}, with ${label("w", "q")} acting down along it.`,
      draw: [
        ...simpleSupports(label),
        {
          kind: "pressure",
          path: [
            [SPAN, 0.25],
            [0, 0.25],
          ],
          label: label("w", "q"),
        },
      ],
    }),
  },
];

/** A label shows the student's value if the problem has such a given, and else a bare symbol. */
export function sketchView(sketch: Sketch, givens: string[]): DrawnView {
  const label: Label = (...names) => {
    const given = names.find((name) => givens.includes(name));
    return given ? `{{${given}}}` : `$${names[0]}$`;
  };
  return { caption: `${sketch.title}. Not to scale.`, ...sketch.view(label) };
}
