import { yaml } from "@codemirror/lang-yaml";
import { lintGutter, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Transaction } from "@codemirror/state";
import { basicSetup, EditorView } from "codemirror";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import { changeBetween } from "@/lib/course/authoring/editing/text-changes";
import type { LocatedFault } from "@/lib/problem";
import { foldPictures } from "./fold-pictures";

interface CodeEditorProps {
  source: string;
  onChange: (source: string) => void;
  /** Null while they are those of an earlier text. */
  faults: LocatedFault[] | null;
  jump: { line: number } | null;
  isLocked: boolean;
}

export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { source, faults, jump, isLocked } = props;
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const known = useRef<string>(null);
  const report = useEffectEvent((text: string) => {
    if (text === known.current) return;
    known.current = text;
    props.onChange(text);
  });

  useEffect(() => {
    known.current = null;
    const view = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        basicSetup,
        yaml(),
        lintGutter(),
        foldPictures,
        EditorView.lineWrapping,
        EditorView.editable.of(!isLocked),
        EditorView.contentAttributes.of({ "aria-label": "The problem as YAML", tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged) report(state.doc.toString());
        }),
      ],
    });
    editor.current = view;
    return (): void => view.destroy();
  }, [isLocked]);

  useEffect(() => {
    const view = editor.current;
    if (!view || known.current === source) return;
    const isOpening = known.current === null;
    known.current = view.state.toText(source).toString();
    const changes = changeBetween(view.state.doc.toString(), known.current);
    view.dispatch({
      changes,
      annotations: Transaction.addToHistory.of(false),
      // An undo shows where it happened.
      selection: { anchor: isOpening ? 0 : changes.from + changes.insert.length },
      scrollIntoView: view.hasFocus,
    });
  }, [source, isLocked]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !faults) return;
    const diagnostics = faults.map(({ line, column, message }): Diagnostic => {
      const { from, to } = lineOf(view, line);
      return { from: Math.min(from + column - 1, to), to, severity: "error", message };
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [faults]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !jump) return;
    view.dispatch({ selection: { anchor: lineOf(view, jump.line).to }, scrollIntoView: true });
    view.focus();
  }, [jump]);

  return <div className="editor-code" ref={parent} />;
}

function lineOf({ state }: EditorView, line: number): { from: number; to: number } {
  return state.doc.line(Math.min(line, state.doc.lines));
}
