import type { ReactNode } from "react";
import type { DraftState, Saver } from "./saver";

export function SaveStatus({ draft }: { draft: DraftState }): ReactNode {
  const isStuck = draft.error !== null || draft.conflict !== null;
  const text = draft.isSaved ? "Draft saved" : isStuck ? "Not saved" : "Saving…";
  return <span className="editor-status">{text}</span>;
}

export function SaveNotice({ draft, saver }: { draft: DraftState; saver: Saver }): ReactNode {
  if (draft.conflict) {
    return (
      <div className="notice notice-bad notice-row notice-pinned" role="alert">
        <p>
          This draft was changed by someone else, or in another tab. Your changes are not saved.
        </p>
        <div className="actions">
          <button
            type="button"
            className="button button-plain"
            onClick={() => saver.settle("theirs")}
          >
            Load theirs
          </button>
          <button
            type="button"
            className="button button-danger"
            onClick={() => saver.settle("mine")}
          >
            Replace theirs with mine
          </button>
        </div>
      </div>
    );
  }
  if (!draft.error) return null;
  return (
    <p className="notice notice-bad notice-pinned" role="alert">
      The draft is not saved. {draft.error}
    </p>
  );
}
