import { isOffline, whenOnline } from "@/app/_browser/connection";
import { subscribeToKept } from "@/app/_browser/device-store";
import { Listeners } from "@/app/_browser/listeners";
import type { Failure } from "@/app/_components/form/result";
import type { SaveOutcome, StoredDraft } from "@/lib/course/authoring/drafts";
import { fingerprint } from "@/lib/course/authoring/editing/text-changes";
import type { OpenDraft } from "./open-draft";
import { fetchChangedDraft, sendDraft, sendToHistory } from "./requests";
import * as copies from "./working-copy";
import type { WorkingCopy } from "./working-copy";

const PAUSE_MS = 700;
/** The tab that is typed in saves. Another steps in only if that one does not. */
const OTHER_TAB_MS = 2500;
const RETRY_MS = 5000;
/** The text is too long, and would be refused again. */
const UNKEEPABLE = [400, 413];

interface Standing {
  failure: Failure | null;
  /** Someone else's save, which this editor had not seen. Nothing is saved until it is settled. */
  conflict: StoredDraft | null;
  /** The text that was last taken up from someone else. */
  adopted: string | null;
}

export interface DraftState extends Standing {
  source: string;
  revision: number;
  isSaved: boolean;
  canUndo: boolean;
  canRedo: boolean;
}

/** Keeps a draft and the server's in step, one request at a time, on whatever page the tab is. */
export class Saver {
  state: DraftState;
  private standing: Standing = { failure: null, conflict: null, adopted: null };
  private readonly listeners = new Listeners();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<void> = Promise.resolve();
  private savedHere: number | null = null;

  constructor(readonly draft: OpenDraft) {
    this.state = this.describe();
    draft.subscribe(() => this.noteChange());
    subscribeToKept(() => {
      if (!draft.catchUp()) return;
      if (draft.copy.revision === copies.BEHIND) void this.sync();
      else if (!this.state.isSaved) this.syncAfter(OTHER_TAB_MS);
    });
  }

  readonly subscribe = this.listeners.subscribe;

  /** Sends what is unsent, or else asks for any newer draft. */
  sync(): Promise<void> {
    clearTimeout(this.timer);
    this.queue = this.queue.then(() => {
      this.draft.catchUp();
      return this.state.isSaved ? this.fetchChanges() : this.save();
    });
    return this.queue;
  }

  /** Gives the revision that holds the text shown, or null if it could not be saved. */
  async flush(): Promise<number | null> {
    if (!this.state.isSaved) await this.sync();
    return this.state.isSaved ? this.state.revision : null;
  }

  /** The text that is not kept goes to the history. */
  settle(keep: "mine" | "theirs"): void {
    const theirs = this.state.conflict;
    if (!theirs) return;
    const { draft } = this;
    if (keep === "theirs") draft.replace(theirs.source, "conflict");
    else draft.update((copy) => copies.displacing(copy, { ...theirs, cause: "conflict" }));
    draft.update((copy) => copies.builtOn(copy, theirs));
    void this.sync();
  }

  private async fetchChanges(): Promise<void> {
    const { revision } = this.draft.copy;
    const reply = await fetchChangedDraft(this.draft.id, revision);
    this.draft.catchUp();
    if (!this.state.isSaved || this.state.revision !== revision) return;
    if (!reply.ok) return this.report({ failure: reply });
    if (reply.data) this.adopt(reply.data);
    this.report({ failure: null });
  }

  private async save(): Promise<void> {
    const { draft } = this;
    for (const text of draft.copy.displaced) {
      const reply = await sendToHistory(draft.id, text);
      if (!reply.ok && !UNKEEPABLE.includes(reply.status)) return this.fail(reply);
      draft.update((copy) => {
        return {
          ...copy,
          displaced: copy.displaced.filter(({ source }) => source !== text.source),
        };
      });
    }
    if (this.state.isSaved) return;

    draft.update(copies.beingSent);
    const sent = draft.copy;
    const reply = await sendDraft(draft.id, sent, this.savedHere !== sent.revision);
    draft.catchUp();
    // Otherwise another tab has got further, or a conflict was settled, and the reply is old news.
    if (draft.copy.revision === sent.revision) {
      if (!reply.ok) return this.fail(reply);
      this.takeOutcome(sent, reply.data);
    }
    if (!this.state.isSaved && !this.state.conflict) this.syncAfter(PAUSE_MS);
  }

  private takeOutcome(sent: WorkingCopy, outcome: SaveOutcome): void {
    const { draft } = this;
    if (outcome.isSaved) {
      const { revision } = outcome;
      this.savedHere = revision;
      draft.update((copy) => copies.builtOn(copy, { source: sent.source, revision }));
    } else if (draft.copy.sent.includes(fingerprint(outcome.theirs.source))) {
      // A later save from another tab has overtaken this one.
      draft.update((copy) => copies.builtOn(copy, outcome.theirs));
    } else if (draft.copy.source === sent.source && outcome.isInHistory) {
      this.adopt(outcome.theirs);
    } else if (!copies.isEdited(draft.copy)) {
      this.adopt(outcome.theirs);
    } else {
      return this.report({ failure: null, conflict: outcome.theirs });
    }
    this.report({ failure: null, conflict: null });
  }

  private adopt(stored: StoredDraft): void {
    const { source, revision } = this.state;
    const isNews = stored.source !== source && revision !== copies.BEHIND;
    this.draft.adopt(stored);
    if (isNews) this.report({ adopted: stored.source });
  }

  private fail(failure: Failure): void {
    this.report({ failure });
    const { status } = failure;
    if (status >= 500 || status === 401 || status === 429) this.syncAfter(RETRY_MS);
    if (isOffline()) void whenOnline().then(() => this.syncAfter(0));
  }

  private noteChange(): void {
    const before = this.state;
    const { source, revision, isSaved } = this.describe();
    const isSettled = revision !== before.revision || (isSaved && !before.isSaved);
    this.report(isSettled ? { failure: null, conflict: null } : {});
    if (source !== before.source && !isSaved) this.syncAfter(PAUSE_MS);
  }

  private syncAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), milliseconds);
  }

  private report(change: Partial<Standing>): void {
    this.standing = { ...this.standing, ...change };
    this.state = this.describe();
    this.listeners.notify();
  }

  private describe(): DraftState {
    const { copy, undoStack } = this.draft;
    const { source, revision } = copy;
    const { canUndo, canRedo } = undoStack;
    return { ...this.standing, source, revision, isSaved: copies.isSaved(copy), canUndo, canRedo };
  }
}
