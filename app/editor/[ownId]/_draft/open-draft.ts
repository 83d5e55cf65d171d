import { Listeners } from "@/app/_browser/listeners";
import { serverNow } from "@/app/_browser/server-clock";
import type { StoredDraft } from "@/lib/course/authoring/drafts";
import { isLargeDeletion } from "@/lib/course/authoring/editing/text-changes";
import { UndoStack } from "@/lib/course/authoring/editing/undo-stack";
import * as copies from "./working-copy";
import type { KeptCopy, WorkingCopy } from "./working-copy";

/** The text that a tab shows, with its undo. Every change goes to the device at once. */
export class OpenDraft {
  copy: WorkingCopy;
  readonly undoStack = new UndoStack();
  private readonly listeners = new Listeners();
  private lastRead: KeptCopy | null = null;
  private isWriting = false;

  constructor(
    readonly id: string,
    stored: StoredDraft,
  ) {
    this.copy = copies.copyOf(stored, 0);
    this.catchUp();
    // What the page was drawn with is no earlier step of the text that was kept.
    this.undoStack.clear();
  }

  readonly subscribe = this.listeners.subscribe;

  change(source: string): void {
    this.undoStack.record(this.copy.source, source, performance.now());
    this.show(source);
  }

  undo(): void {
    this.show(this.undoStack.undo(this.copy.source));
  }

  redo(): void {
    this.show(this.undoStack.redo(this.copy.source));
  }

  /** Puts another text in place of this one, which goes to the history. */
  replace(source: string, cause: "restore" | "conflict"): void {
    if (source === this.copy.source) return;
    this.update((copy) => copies.displacing(copy, { source: copy.source, cause }));
    this.change(source);
  }

  /** Takes up what was saved elsewhere. Undoing past it would undo another's work unseen. */
  adopt(stored: StoredDraft): void {
    if (stored.source !== this.copy.source) this.undoStack.clear();
    this.update(({ typedAt, displaced }) => ({ ...copies.copyOf(stored, typedAt), displaced }));
  }

  update(change: (copy: WorkingCopy) => WorkingCopy): void {
    this.catchUp();
    const copy = change(this.copy);
    if (copy !== this.copy) this.write(copy);
  }

  /** Takes up what another tab, or an earlier visit, has left on the device. True if it did. */
  catchUp(): boolean {
    const kept = copies.readCopy(this.id);
    if (this.isWriting || kept === null || kept === this.lastRead) return false;
    this.lastRead = kept;
    if (kept.typedAt < this.copy.typedAt) {
      // The other tab wrote before it had heard of the latest typing here.
      this.write(this.copy);
      return false;
    }
    const copy = copies.caughtUp(this.copy, kept);
    this.undoStack.record(this.copy.source, copy.source, performance.now());
    this.copy = copy;
    this.listeners.notify();
    return true;
  }

  private show(source: string): void {
    const shown = this.copy.source;
    if (source === shown) return;
    this.update((copy) => {
      const typedAt = Math.max(Math.round(serverNow()), copy.typedAt + 1);
      const next = { ...copy, source, typedAt };
      const before = copy.source;
      if (before !== shown) return copies.displacing(next, { source: before, cause: "conflict" });
      // The server sees to a deletion from a text that it has.
      const isKnown = copy.displaced.some((text) => text.source === before);
      const isAtRisk = !isKnown && isLargeDeletion(before, source) && copies.isEdited(copy);
      return isAtRisk ? copies.displacing(next, { source: before, cause: "deletion" }) : next;
    });
  }

  private write(copy: WorkingCopy): void {
    this.copy = copy;
    this.isWriting = true;
    copies.keepCopy(this.id, copy);
    this.isWriting = false;
    this.lastRead = copies.readCopy(this.id);
    this.listeners.notify();
  }
}
