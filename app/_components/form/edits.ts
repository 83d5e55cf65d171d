import { keep, readKept } from "@/app/_browser/device-store";
import { Listeners } from "@/app/_browser/listeners";
import type { Fields } from "@/lib/service/input";

export interface Edit {
  value: string;
  /** What the field held when the user began to change it. */
  base: string;
  /** A save was refused, as someone else had changed the field. `base` is now their value. */
  isDisputed?: boolean;
}

/** Makes a value from an earlier visit fit what the field offers now. */
export type Fit = (value: string) => string;

type EditsByName = Record<string, Edit>;

/**
 * What the user has changed in one form and not yet sent. Each tab has its own. The device keeps the
 * latest of each field, for whoever opens the form next.
 */
export class FormEdits {
  private readonly listeners = new Listeners();
  private readonly edits = new Map<string, Edit>();
  /** The page's value for each field that is on it. */
  private readonly saved = new Map<string, string>();
  /** What the server has taken, shown until the page has a newer value. */
  private readonly accepted = new Map<string, string>();
  private owner: string | undefined;
  private isOpen = false;

  readonly subscribe = this.listeners.subscribe;
  /** Counts the times that every control must be filled in afresh. */
  resets = 0;

  constructor(private readonly keptAs: string) {}

  editOf(name: string): Edit | undefined {
    return this.edits.get(name);
  }

  valueOf(name: string): string | undefined {
    return this.edits.get(name)?.value ?? this.accepted.get(name);
  }

  /** The base of each changed field. One that is not on the page is no change, until it returns. */
  bases(): Fields {
    const shown = [...this.edits].filter(([name]) => this.saved.has(name));
    return Object.fromEntries(shown.map(([name, { base }]) => [name, base]));
  }

  /** A field tells of its value on the page, whenever it is drawn. */
  follow(name: string, saved: string, fit: Fit = (value): string => value): void {
    this.open();
    const isNew = this.saved.get(name) !== saved;
    if (isNew) this.accepted.delete(name);
    this.saved.set(name, saved);
    const edit = this.edits.get(name);
    if (!edit && !isNew) return;
    if (!edit) return this.listeners.notify();
    const fitted = { ...edit, value: fit(edit.value), base: fit(edit.base) };
    if (isNew || fitted.value !== edit.value || fitted.base !== edit.base) this.put(name, fitted);
  }

  leave(name: string): void {
    this.saved.delete(name);
    this.listeners.notify();
  }

  change(name: string, value: string): void {
    this.put(name, { base: this.startOf(name), ...this.edits.get(name), value });
  }

  /** The user has now been told of these values, so their next save is based on them. */
  dispute(theirs: Fields): void {
    for (const [name, base] of Object.entries(theirs)) {
      const edit = this.edits.get(name);
      if (edit) this.put(name, { value: edit.value, base, isDisputed: true });
    }
  }

  /** The changes as they stand, to be given to `accept` if the server takes them. */
  values(): Map<string, string> {
    return new Map([...this.edits].map(([name, { value }]) => [name, value]));
  }

  /** The server took `sent`, but for `unsaved`. What was typed while it was on its way stays. */
  accept(sent: Map<string, string>, unsaved: string[] = []): void {
    for (const [name, base] of sent) {
      if (unsaved.includes(name)) continue;
      const value = this.valueOf(name) ?? this.saved.get(name) ?? base;
      this.accepted.set(name, base);
      this.put(name, { value, base });
    }
  }

  /** Unchanged fields show the page's values again. */
  showSaved(): void {
    this.accepted.clear();
    this.resets += 1;
    this.listeners.notify();
  }

  discard(names = [...this.edits.keys()]): void {
    for (const name of names) this.drop(name);
    this.listeners.notify();
  }

  /** On leaving the page, in case another tab has written over these. */
  keepAll(): void {
    if (this.edits.size > 0) this.store({ ...this.stored(), ...Object.fromEntries(this.edits) });
  }

  private open(): void {
    if (this.isOpen) return;
    this.isOpen = true;
    this.owner = document.body.dataset.user;
    for (const [name, edit] of Object.entries(this.stored())) this.edits.set(name, edit);
  }

  private startOf(name: string): string {
    return this.accepted.get(name) ?? this.saved.get(name) ?? "";
  }

  private put(name: string, edit: Edit): void {
    if (edit.value === this.startOf(name)) {
      this.drop(name);
    } else {
      this.edits.set(name, edit);
      this.store({ ...this.stored(), [name]: edit });
    }
    this.listeners.notify();
  }

  private drop(name: string): void {
    const { [name]: stored, ...others } = this.stored();
    if (stored && stored.value === this.edits.get(name)?.value) this.store(others);
    this.edits.delete(name);
  }

  private stored(): EditsByName {
    return readKept<EditsByName>(this.keptAs) ?? {};
  }

  /** Nothing is kept for someone signed out, nor put under the name of whoever signs in next. */
  private store(edits: EditsByName): void {
    if (!this.owner || this.owner !== document.body.dataset.user) return;
    keep(this.keptAs, Object.keys(edits).length > 0 ? edits : null);
  }
}
