// A device has one working copy of a draft, which all its tabs show.
import { keep, readKept } from "@/app/_browser/device-store";
import type { StoredDraft } from "@/lib/course/authoring/drafts";
import { fingerprint } from "@/lib/course/authoring/editing/text-changes";
import type { Displaced } from "@/lib/course/authoring/history";

const MAX_SENT = 500;

/** In place of a revision, where another tab has saved a text that this one has not got. */
export const BEHIND = 0;

export interface WorkingCopy {
  source: string;
  /** When the text last changed, by the server's clock. Of two copies, the later holds. */
  typedAt: number;
  /** The server's draft that the text builds on, and its fingerprint. */
  revision: number;
  base: string;
  /** Fingerprints of the saves sent since, any of which may have arrived without a reply. */
  sent: string[];
  /** Texts that are yet to reach the history. */
  displaced: Displaced[];
}

/** Once the server has everything, only the revision is kept, to show up a stale page. */
export type KeptCopy = Omit<WorkingCopy, "source"> & { source: string | null };

export function readCopy(id: string): KeptCopy | null {
  return readKept(`editor.${id}`);
}

export function keepCopy(id: string, copy: WorkingCopy): void {
  keep(`editor.${id}`, isSaved(copy) ? { ...copy, source: null } : copy);
}

export function copyOf({ source, revision }: StoredDraft, typedAt: number): WorkingCopy {
  return { source, typedAt, revision, base: fingerprint(source), sent: [], displaced: [] };
}

export function isEdited({ source, base }: WorkingCopy): boolean {
  return fingerprint(source) !== base;
}

export function isSaved(copy: WorkingCopy): boolean {
  return copy.sent.length === 0 && copy.displaced.length === 0 && !isEdited(copy);
}

export function displacing(copy: WorkingCopy, text: Displaced): WorkingCopy {
  const others = copy.displaced.filter(({ source }) => source !== text.source);
  return { ...copy, displaced: [...others, text] };
}

export function beingSent(copy: WorkingCopy): WorkingCopy {
  const print = fingerprint(copy.source);
  if (copy.sent.at(-1) === print) return copy;
  return { ...copy, sent: [...copy.sent, print].slice(-MAX_SENT) };
}

/** The same text, which now builds on this draft of the server's. */
export function builtOn(copy: WorkingCopy, { source, revision }: StoredDraft): WorkingCopy {
  const base = fingerprint(source);
  const arrived = copy.sent.lastIndexOf(base);
  return { ...copy, revision, base, sent: arrived < 0 ? [] : copy.sent.slice(arrived + 1) };
}

/** What a tab's copy becomes on seeing one that is no older. */
export function caughtUp(mine: WorkingCopy, kept: KeptCopy): WorkingCopy {
  const { source, typedAt } = kept;
  if (source !== null) return { ...kept, source };
  if (isSaved(mine) && kept.revision <= mine.revision) return { ...mine, typedAt };
  const revision = fingerprint(mine.source) === kept.base ? kept.revision : BEHIND;
  return copyOf({ source: mine.source, revision }, typedAt);
}
