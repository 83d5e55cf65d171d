import { changeBetween } from "./text-changes";

const MAX_STEPS = 500;
const MAX_CHARACTERS = 20_000_000;
const RUN_PAUSE_MS = 1000;
/** More than one key changes, even where a form must put the value in quotes. */
const RUN_CHARACTERS = 30;

/** The earlier and later texts of one draft, whichever view edited it. */
export class UndoStack {
  private earlier: string[] = [];
  private later: string[] = [];
  /** Where and when the last change was made, while the next may still join it. */
  private run: { from: number; to: number; at: number } | null = null;

  get canUndo(): boolean {
    return this.earlier.length > 0;
  }

  get canRedo(): boolean {
    return this.later.length > 0;
  }

  /** A run of typing in one place is one step. */
  record(before: string, after: string, at: number): void {
    if (before === after) return;
    const { from, to, insert } = changeBetween(before, after);
    const { run } = this;
    const isSmall = to - from + insert.length <= RUN_CHARACTERS;
    const isJoined = run && at - run.at < RUN_PAUSE_MS && from <= run.to && to >= run.from;
    if (!isSmall || !isJoined) this.earlier.push(before);
    this.run = { from, to: from + insert.length, at };
    this.later = [];
    this.trim();
  }

  /** Like `redo`, takes the present text and gives the one to show. */
  undo(present: string): string {
    return this.step(this.earlier, this.later, present);
  }

  redo(present: string): string {
    return this.step(this.later, this.earlier, present);
  }

  clear(): void {
    this.earlier = [];
    this.later = [];
    this.run = null;
  }

  private step(from: string[], to: string[], present: string): string {
    const text = from.pop();
    if (text === undefined) return present;
    to.push(present);
    this.run = null;
    return text;
  }

  private trim(): void {
    let size = this.earlier.reduce((sum, text) => sum + text.length, 0);
    while (this.earlier.length > MAX_STEPS || (size > MAX_CHARACTERS && this.earlier.length > 1)) {
      size -= this.earlier.shift()?.length ?? 0;
    }
  }
}
