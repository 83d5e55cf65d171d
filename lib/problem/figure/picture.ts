import { cornersOf, labelOf, type PlacedLabel } from "./label";
import { INK, type Mark } from "./marks";
import { readPicture } from "./picture-file";
import type { PictureView } from "./schema";
import type { Scope } from "./scope";
import type { Scene } from "./svg";
import { plainText } from "./text";

const DEFAULT_WIDTH = 480;
const MOST_HEIGHT = 720;

/** An uploaded picture, with each label centred where its author put it, on a white ground. */
export function layOutPicture(view: PictureView, scope: Scope): Scene {
  const size = readPicture(view.picture);
  const wanted = view.width ?? Math.min(size.width, DEFAULT_WIDTH);
  const scale = Math.min(wanted / size.width, MOST_HEIGHT / size.height);
  const [width, height] = [size.width * scale, size.height * scale];

  const labels = (view.labels ?? []).map(({ x, y, text }): PlacedLabel => {
    const centre = { x: x * width, y: -y * height };
    const label = { ...labelOf(scope.text(text), INK), centre, angle: 0 };
    const ground: Mark = { lines: [cornersOf(label)], closed: true, fill: "#fff" };
    return { ...label, marks: [ground] };
  });
  return {
    picture: { uri: view.picture, bounds: { left: 0, right: width, top: 0, bottom: -height } },
    marks: [],
    labels,
    caption: plainText(scope.text(view.caption)),
    alt: plainText(scope.text(view.alt)),
  };
}
