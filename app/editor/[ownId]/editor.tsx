"use client";

import { useMemo, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import type { StoredDraft } from "@/lib/course/authoring/drafts";
import { dataOf, valueAt } from "@/lib/course/authoring/editing/document";
import { useHalfTypedNames } from "./_draft/half-typed";
import { SaveNotice, SaveStatus } from "./_draft/save-status";
import { UndoButtons } from "./_draft/undo-buttons";
import { useSavedDraft } from "./_draft/use-saved-draft";
import { ProblemForms } from "./_forms/problem-forms";
import { History } from "./_history/history";
import { ShowInHistory } from "./_history/version-button";
import { FaultList, focusField } from "./_preview/fault-list";
import { PreviewPane } from "./_preview/preview-pane";
import { usePreview } from "./_preview/use-preview";
// Not loaded on demand, since the YAML must open without a network too.
import { CodeEditor } from "./code-editor";
import { Publisher } from "./publisher";

const TABS = ["Forms", "YAML", "History", "Publish"] as const;

interface EditorProps {
  id: string;
  title: string;
  stored: StoredDraft;
  isLocked: boolean;
  /** Shown under "Publish". */
  children: ReactNode;
}

/** A draft may be costly to read and lay out, so that is left to its author's browser. */
export function Editor(props: EditorProps): ReactNode {
  if (useHydrated()) return <OpenEditor {...props} />;
  return <PageHeader title={props.title}>Opening the draft…</PageHeader>;
}

/** The YAML text is the only state of the problem. The forms read it and edit it in place. */
function OpenEditor({ id, title, stored, isLocked, children }: EditorProps): ReactNode {
  const { saver, state, isUnchecked } = useSavedDraft(id, stored);
  const { draft } = saver;
  const data = useMemo(() => dataOf(state.source), [state.source]);
  const preview = usePreview(id, state.source);
  const [tab, setTab] = useState<(typeof TABS)[number]>(data && !isLocked ? "Forms" : "YAML");
  // Disabled forms could not be read by keyboard.
  const tabs = TABS.filter((name) => name !== "Forms" || !isLocked);
  const [jump, setJump] = useState<{ line: number } | null>(null);
  const [historyStart, setHistoryStart] = useState<string | null>(null);
  const halfTyped = useHalfTypedNames(id, data);
  const ownTitle = valueAt(data, ["title"]);

  function show({ path, line }: { path: string; line: number }): void {
    if (tab !== "YAML") {
      flushSync(() => setTab("Forms"));
      if (focusField(path)) return;
    }
    setTab("YAML");
    setJump({ line });
  }

  function showInHistory(key: string): void {
    setHistoryStart(key);
    setTab("History");
  }

  return (
    <>
      <PageHeader
        title={typeof ownTitle === "string" && ownTitle.trim() ? ownTitle : title}
        actions={
          <>
            {!isLocked && <UndoButtons state={state} draft={draft} />}
            <div className="switcher" role="group" aria-label="View">
              {tabs.map((name) => (
                <button
                  key={name}
                  type="button"
                  aria-pressed={name === tab}
                  onClick={() => setTab(name)}
                >
                  {name === "Publish" && isLocked ? "Versions" : name}
                </button>
              ))}
            </div>
          </>
        }
      >
        {isLocked ? (
          <span>The course is archived, so this is read-only.</span>
        ) : (
          <SaveStatus state={state} isUnchecked={isUnchecked} halfTyped={halfTyped} />
        )}
        <Link href="/help/writing/writing-a-problem" target="_blank">
          Tutorial
        </Link>
        <Link href="/help/writing/problem-format" target="_blank">
          Reference
        </Link>
      </PageHeader>
      <SaveNotice state={state} saver={saver} />

      <div className="editor" hidden={tab === "History" || tab === "Publish"}>
        <div>
          {tab === "YAML" ? (
            <CodeEditor
              source={state.source}
              onChange={(text) => draft.change(text)}
              faults={preview.isCurrent ? preview.faults : null}
              jump={jump}
              isLocked={isLocked}
            />
          ) : data ? (
            <div className="editor-forms">
              <ProblemForms data={data} faults={preview.faults} draft={draft} />
            </div>
          ) : (
            <p className="empty">
              The forms cannot read this text. Correct it under YAML, press Undo, or restore an
              earlier draft under History.
            </p>
          )}
        </div>
        <section
          id="preview"
          className="editor-preview"
          aria-label="Preview"
          aria-busy={!preview.isCurrent}
          tabIndex={0}
        >
          <PreviewPane preview={preview}>
            <FaultList faults={preview.faults} onChoose={show} />
          </PreviewPane>
        </section>
      </div>
      {tab === "History" && (
        <History draft={draft} state={state} isLocked={isLocked} start={historyStart} />
      )}
      <div hidden={tab !== "Publish"}>
        {!isLocked && <Publisher id={id} source={state.source} saver={saver} onChoose={show} />}
        <ShowInHistory value={showInHistory}>{children}</ShowInHistory>
      </div>
    </>
  );
}
