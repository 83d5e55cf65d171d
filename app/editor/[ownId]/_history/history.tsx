import { useEffect, useState, type ReactNode } from "react";
import { useIsOffline } from "@/app/_browser/connection";
import type { Reply } from "@/app/_components/form/post-json";
import type { HistoryEntry } from "@/lib/course/authoring/history";
import { count } from "@/lib/course/rules/words";
import type { OpenDraft } from "../_draft/open-draft";
import { fetchEarlierText, fetchHistory } from "../_draft/requests";
import type { DraftState } from "../_draft/saver";
import { ComparedText } from "./compared-text";

const CAUSE_NAMES = {
  deletion: "Before a large deletion",
  restore: "Before a restore",
  conflict: "Set aside in a conflict",
};

interface HistoryProps {
  draft: OpenDraft;
  state: DraftState;
  isLocked: boolean;
  /** The key of the entry to open at. */
  start: string | null;
}

export function History({ draft, state, isLocked, start }: HistoryProps): ReactNode {
  const [list, setList] = useState<Reply<HistoryEntry[]> | null>(null);
  const [key, setKey] = useState(start);
  const offline = useIsOffline();

  useEffect(() => {
    let isWanted = true;
    void fetchHistory(draft.id).then((reply) => isWanted && setList(reply));
    return (): void => void (isWanted = false);
  }, [draft, state.revision, state.isSaved, offline]);

  if (!list) return <p className="empty">Fetching the history…</p>;
  if (!list.ok) return <p className="notice notice-bad">{list.message}</p>;
  if (list.data.length === 0) {
    return <p className="empty">Earlier drafts and published versions will be listed here.</p>;
  }
  const chosen = list.data.find((entry) => entry.key === key);
  return (
    <div className="editor-history">
      <ul aria-label="Earlier drafts and versions">
        {list.data.map((entry) => (
          <li key={entry.key}>
            <button type="button" aria-pressed={entry === chosen} onClick={() => setKey(entry.key)}>
              <strong>{nameOf(entry)}</strong>{" "}
              <span>
                {entry.time}, {count(entry.lines, "line")}
              </span>
            </button>
          </li>
        ))}
      </ul>
      {chosen ? (
        <Earlier key={chosen.key} entry={chosen} {...{ draft, state, isLocked }} />
      ) : (
        <p className="empty">
          Choose an earlier draft or a version, to read it{!isLocked && " or restore it"}.
        </p>
      )}
    </div>
  );
}

function nameOf({ version, cause }: HistoryEntry): string {
  if (version !== null) return `Version ${version}`;
  return cause ? CAUSE_NAMES[cause] : "Earlier draft";
}

function Earlier(props: Omit<HistoryProps, "start"> & { entry: HistoryEntry }): ReactNode {
  const { entry, draft, state, isLocked } = props;
  const [reply, setReply] = useState<Reply<{ source: string }> | null>(null);
  const [wasRestored, setRestored] = useState(false);

  useEffect(() => void fetchEarlierText(draft.id, entry.key).then(setReply), [draft, entry.key]);

  if (!reply) return <p className="empty">Fetching the text…</p>;
  if (!reply.ok) return <p className="notice notice-bad">{reply.message}</p>;
  const { source } = reply.data;
  const isDraft = source === state.source;

  function restore(): void {
    if (isDraft) return;
    draft.replace(source, "restore");
    setRestored(true);
  }

  return (
    <section className="card">
      <div className="section-header">
        <h2>{nameOf(entry)}</h2>
        {!isLocked && (
          <button
            type="button"
            className="button button-primary"
            aria-disabled={isDraft}
            onClick={restore}
          >
            Restore as the draft
          </button>
        )}
      </div>
      <div role="status">
        {wasRestored && isDraft && (
          <p className="notice notice-good">
            Restored. The text that it replaced is kept here, as “{CAUSE_NAMES.restore}”.
          </p>
        )}
      </div>
      <ComparedText label="The earlier text" text={source} draft={state.source} />
    </section>
  );
}
