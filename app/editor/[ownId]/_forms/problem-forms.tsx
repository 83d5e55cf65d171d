import { useState, type ReactNode } from "react";
import { applyEdits, valueAt, type Edit } from "@/lib/course/authoring/editing/document";
import type { Fault } from "@/lib/problem";
import type { OpenDraft } from "../_draft/open-draft";
import { Contents } from "./contents";
import { DraftContext, namesAt } from "./draft";
import { Examples } from "./examples";
import { Figure } from "./figure";
import { Givens } from "./givens";
import { Parts } from "./parts";
import { Rules } from "./rules";
import { Slips } from "./slips";
import { Statement } from "./statement";
import { Steps } from "./steps";
import { Tables } from "./tables";

interface ProblemFormsProps {
  data: Record<string, unknown>;
  faults: readonly Fault[];
  draft: OpenDraft;
}

export function ProblemForms({ data, faults, draft }: ProblemFormsProps): ReactNode {
  const [wantsUs, setWantsUs] = useState(false);
  const [undo, setUndo] = useState<{ before: string; after: string } | null>(null);
  const hasUs = namesAt(data, "givens").some((name) => valueAt(data, ["givens", name, "us"]));

  function edit(...edits: Edit[]): void {
    draft.change(applyEdits(draft.copy.source, edits));
  }

  function remove(...edits: Edit[]): void {
    const before = draft.copy.source;
    edit(...edits);
    setUndo({ before, after: draft.copy.source });
  }

  return (
    <DraftContext value={{ id: draft.id, data, faults, edit, remove, offersUs: wantsUs || hasUs }}>
      <Contents />
      <Statement />
      <Givens onOfferUs={setWantsUs} />
      <Tables />
      <Steps />
      <Parts />
      <Rules />
      <Slips />
      <Examples />
      <Figure />
      <div className="editor-undo" role="status">
        {undo?.after === draft.copy.source && (
          <p className="notice">
            Removed.{" "}
            <button
              type="button"
              className="button button-quiet"
              onClick={() => draft.change(undo.before)}
            >
              Undo
            </button>
          </p>
        )}
      </div>
    </DraftContext>
  );
}
