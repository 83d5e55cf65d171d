import { useState, type ReactNode } from "react";
import type { Failure } from "@/app/_components/form/result";
import { Link } from "@/app/_components/link";
import { ComparedText } from "../_history/compared-text";
import type { DraftState, Saver } from "./saver";
import { BEHIND } from "./working-copy";

interface SaveStatusProps {
  state: DraftState;
  isUnchecked: boolean;
  halfTyped: string[];
}

export function SaveStatus(props: SaveStatusProps): ReactNode {
  return <span className="editor-status">{statusOf(props)}</span>;
}

function statusOf({ state, isUnchecked, halfTyped }: SaveStatusProps): string {
  if (state.conflict || isRefused(state)) return "Not saved";
  if (!state.isSaved) return "Saving…";
  if (state.revision === BEHIND) return state.failure ? "Out of date" : "Checking…";
  if (isUnchecked) return "Checking…";
  if (halfTyped.length === 0) return "Draft saved";
  const names = halfTyped.map((name) => `“${name}”`).join(", ");
  return `Saved, but for the unfinished ${halfTyped.length > 1 ? "names" : "name"} ${names}`;
}

/** A text that was saved stays so without a network, but not once its problem is gone. */
function isRefused({ failure, isSaved }: DraftState): boolean {
  return failure !== null && (!isSaved || failure.status === 404);
}

export function SaveNotice({ state, saver }: { state: DraftState; saver: Saver }): ReactNode {
  const { source, conflict, failure } = state;
  if (conflict) return <Conflict mine={source} theirs={conflict.source} saver={saver} />;
  if (failure && isRefused(state)) {
    return (
      <div className="notice notice-bad notice-row notice-pinned" role="alert">
        <p>
          The draft is not saved. <Reason failure={failure} />
        </p>
        <button type="button" className="button button-plain" onClick={() => download(source)}>
          Download this text
        </button>
      </div>
    );
  }
  if (failure && state.revision === BEHIND) {
    return (
      <p className="notice notice-bad notice-pinned" role="alert">
        A newer draft was saved in another tab, and cannot be fetched just now.
      </p>
    );
  }
  if (state.adopted !== source) return null;
  return (
    <p className="notice" role="status">
      The draft was changed elsewhere. This is the new text, and the earlier one is under History.
    </p>
  );
}

function Reason({ failure: { status, message } }: { failure: Failure }): ReactNode {
  if (status >= 500)
    return "Your text is kept on this device, and is sent when the server is back.";
  if (status === 404) return "The problem was deleted, or you no longer teach its course.";
  if (status !== 401) return message;
  return (
    <>
      You are signed out. Your text is kept on this device, and is sent when you{" "}
      <Link href="/sign-in" target="_blank">
        sign in again
      </Link>
      .
    </>
  );
}

function Conflict(props: { mine: string; theirs: string; saver: Saver }): ReactNode {
  const { mine, theirs, saver } = props;
  const [isOpen, setOpen] = useState(false);
  return (
    <div className="notice notice-bad notice-row notice-pinned" role="alert">
      <p>
        This draft was changed by someone else, or on another device. Your changes are not saved.
        Whichever text you do not choose is kept under History.
      </p>
      <div className="actions">
        <button
          type="button"
          className="button button-plain"
          onClick={() => saver.settle("theirs")}
        >
          Load theirs
        </button>
        <button type="button" className="button button-plain" onClick={() => saver.settle("mine")}>
          Replace theirs with mine
        </button>
      </div>
      <details
        className="editor-theirs"
        onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
      >
        <summary>See their text</summary>
        {isOpen && <ComparedText label="Their text" text={theirs} draft={mine} />}
      </details>
    </div>
  );
}

function download(source: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([source], { type: "application/yaml" }));
  link.download = "unsaved-draft.yaml";
  link.click();
  URL.revokeObjectURL(link.href);
}
