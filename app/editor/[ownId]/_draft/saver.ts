import type { Reply } from "@/app/_components/form/post-json";
import type { SaveOutcome, StoredDraft } from "@/lib/course/authoring/drafts";

const PAUSE_MS = 700;
const RETRY_MS = 5000;

export interface DraftState {
  source: string;
  isSaved: boolean;
  error: string | null;
  /** Someone else's save, which this editor had not seen. Nothing is saved until it is settled. */
  conflict: StoredDraft | null;
}

/** Holds the text being edited, and saves it after each pause, one save at a time. */
export class Saver {
  state: DraftState;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<void> = Promise.resolve();
  private listener = (): void => undefined;

  constructor(
    private stored: StoredDraft,
    private readonly send: (draft: StoredDraft) => Promise<Reply<SaveOutcome>>,
  ) {
    this.state = { source: stored.source, isSaved: true, error: null, conflict: null };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => (this.listener = (): void => undefined);
  };

  change(source: string): void {
    this.update({ source });
    this.flushAfter(PAUSE_MS);
  }

  /** Gives the revision that holds the text, or null if it could not be saved. */
  async flush(): Promise<number | null> {
    clearTimeout(this.timer);
    await (this.queue = this.queue.then(() => this.save()));
    return this.state.isSaved ? this.stored.revision : null;
  }

  settle(keep: "mine" | "theirs"): void {
    const { conflict, source } = this.state;
    if (!conflict) return;
    this.stored = conflict;
    this.update({ conflict: null, source: keep === "mine" ? source : conflict.source });
    void this.flush();
  }

  private async save(): Promise<void> {
    const { source, isSaved, conflict } = this.state;
    if (isSaved || conflict) return;
    const reply = await this.send({ source, revision: this.stored.revision });
    if (!reply.ok) {
      this.update({ error: reply.message });
      if (reply.status >= 500 || reply.status === 401) this.flushAfter(RETRY_MS);
    } else if (reply.data.isSaved) {
      this.stored = { source, revision: reply.data.revision };
      this.update({ error: null });
    } else {
      this.update({ error: null, conflict: reply.data.theirs });
    }
  }

  private flushAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), milliseconds);
  }

  private update(change: Partial<DraftState>): void {
    const next = { ...this.state, ...change };
    const isSaved = next.source === this.stored.source && !next.conflict && !next.error;
    this.state = { ...next, isSaved };
    this.listener();
  }
}
