"use client";

import dynamic from "next/dynamic";
import { useMemo, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import type { StoredDraft } from "@/lib/course/authoring/drafts";
import { dataOf, valueAt } from "@/lib/course/authoring/editing/document";
import { SaveNotice, SaveStatus } from "./_draft/save-status";
import { useSavedDraft } from "./_draft/use-saved-draft";
import { ProblemForms } from "./_forms/problem-forms";
import { FaultList, focusField } from "./_preview/fault-list";
import { PreviewPane } from "./_preview/preview-pane";
import { usePreview } from "./_preview/use-preview";
import { Publisher } from "./publisher";

const CodeEditor = dynamic(() => import("./code-editor"), { ssr: false });

const TABS = ["Forms", "YAML", "Publish"] as const;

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
  const [draft, saver] = useSavedDraft(id, stored);
  const data = useMemo(() => dataOf(draft.source), [draft.source]);
  const preview = usePreview(id, draft.source);
  const [tab, setTab] = useState<(typeof TABS)[number]>(data && !isLocked ? "Forms" : "YAML");
  // Disabled forms could not be read by keyboard.
  const tabs = TABS.filter((name) => name !== "Forms" || !isLocked);
  const [jump, setJump] = useState<{ line: number } | null>(null);
  const ownTitle = valueAt(data, ["title"]);

  function show({ path, line }: { path: string; line: number }): void {
    if (tab !== "YAML") {
      flushSync(() => setTab("Forms"));
      if (focusField(path)) return;
    }
    setTab("YAML");
    setJump({ line });
  }

  return (
    <>
      <PageHeader
        title={typeof ownTitle === "string" && ownTitle.trim() ? ownTitle : title}
        actions={
          <div className="switcher" role="group" aria-label="View">
            {tabs.map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === tab}
                onClick={() => setTab(name)}
              >
                {name}
              </button>
            ))}
          </div>
        }
      >
        {isLocked ? (
          <span>The course is archived, so this is read-only.</span>
        ) : (
          <SaveStatus draft={draft} />
        )}
        <Link href="/help/writing/writing-a-problem" target="_blank">
          Tutorial
        </Link>
        <Link href="/help/writing/problem-format" target="_blank">
          Reference
        </Link>
      </PageHeader>
      <SaveNotice draft={draft} saver={saver} />

      <div className="editor" hidden={tab === "Publish"}>
        <div>
          {tab === "YAML" ? (
            <CodeEditor
              source={draft.source}
              onChange={(text) => saver.change(text)}
              faults={preview.isCurrent ? preview.faults : null}
              jump={jump}
              isLocked={isLocked}
            />
          ) : data ? (
            <div className="editor-forms">
              <ProblemForms data={data} faults={preview.faults} saver={saver} />
            </div>
          ) : (
            <p className="empty">The forms cannot read this text. Correct it under YAML.</p>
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
      <div hidden={tab !== "Publish"}>
        {!isLocked && <Publisher id={id} source={draft.source} saver={saver} onChoose={show} />}
        {children}
      </div>
    </>
  );
}
