import { drawElement } from "./elements";
import { placeLabels } from "./placement";
import type { DrawnView, Element } from "./schema";
import type { Scope } from "./scope";
import { Sheet } from "./sheet";
import { frameOf, type Scene } from "./svg";
import { plainText } from "./text";
import { sizeOf } from "./vector";

const DEFAULT_WIDTH = 360;
const DEFAULT_HEIGHT = 340;
const FITTING_ROUNDS = 6;
/** However crowded a view is, its part keeps this share of the room, and the frame grows. */
const SMALLEST_SHARE = 0.3;

/** Bodies go underneath, so that a problem can add one to the dimensions of its family. */
function layerOf({ kind }: Element): number {
  return kind === "shape" || kind === "bar" ? 0 : 1;
}

function drawAt(elements: Element[], scope: Scope, scale: number): Sheet {
  const sheet = new Sheet(scope, scale);
  for (const element of elements) drawElement(sheet, element);
  return sheet;
}

function elementsOf(view: DrawnView, scope: Scope): Element[] {
  return view.draw
    .filter(({ when }) => when === undefined || scope.holds(when))
    .sort((a, b) => layerOf(a) - layerOf(b));
}

/** Works out the view's formulas, and lays nothing out. */
export function sketchView(view: DrawnView, scope: Scope): void {
  drawAt(elementsOf(view, scope), scope, 0);
}

/** Starts with the part filling the view, and shrinks it until arrows and labels fit too. */
export function layOutView(view: DrawnView, scope: Scope): Scene {
  const elements = elementsOf(view, scope);
  const { width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT } = view;
  const model = drawAt(elements, scope, 0).modelSize();
  const filling = Math.min(width / model.x, height / model.y);
  const largest = Number.isFinite(filling) ? filling : 0;
  const smallest = largest * SMALLEST_SHARE;

  let scale = largest;
  for (let round = 1; ; round++) {
    const { marks, labels: requests } = drawAt(elements, scope, scale);
    const labels = placeLabels(requests, marks);
    const size = sizeOf(frameOf({ marks, labels }));
    const excess = Math.max(
      shrinkage(size.x - width, model.x),
      shrinkage(size.y - height, model.y),
    );
    if (excess === 0 || scale === smallest || round === FITTING_ROUNDS) {
      const [caption, alt] = [plainText(scope.text(view.caption)), plainText(scope.text(view.alt))];
      return { marks, labels, caption, alt };
    }
    scale = Math.max(scale - excess, scale / 2, smallest);
  }
}

/** By how much the scale must fall to take up an overflow, with a pixel or two to spare. */
function shrinkage(overflow: number, modelLength: number): number {
  return overflow > 0 ? (overflow + 2) / modelLength : 0;
}
