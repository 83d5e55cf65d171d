import { StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import { PICTURE_DATA } from "@/lib/course/authoring/editing/picture-data";

class Folded extends WidgetType {
  toDOM(): HTMLElement {
    const span = document.createElement("span");
    span.className = "badge";
    span.textContent = "picture data";
    return span;
  }
}

const folded = Decoration.replace({ widget: new Folded() });

function foldsIn(text: Text): DecorationSet {
  const runs = [...text.toString().matchAll(PICTURE_DATA)];
  return Decoration.set(runs.map((run) => folded.range(run.index, run.index + run[0].length)));
}

/** Shows a picture's pages of base64 as one word. */
export const foldPictures = StateField.define<DecorationSet>({
  create: (state) => foldsIn(state.doc),
  update: (folds, { docChanged, newDoc }) => (docChanged ? foldsIn(newDoc) : folds),
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.atomicRanges.of((view) => view.state.field(field)),
  ],
});
