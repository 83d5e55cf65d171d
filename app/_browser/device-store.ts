// What was typed and may not have reached the server is kept here, outside any page, so that it
// outlives a link, Back, a reload and a sign-in. Every tab shares it, and each user has their own.
import { Listeners } from "./listeners";

const KEEP_MS = 180 * 24 * 60 * 60_000;
const PREFIX = "hookwork.kept.";

const listeners = new Listeners();
/** Stands in where storage is full or switched off, for as long as the tab lasts. */
const overflow = new Map<string, string>();
/** An unchanged value stays the same object, as React requires of a store. */
const parsed = new Map<string, { text: string; value: unknown }>();

let user = "nobody";

if (typeof window !== "undefined") window.addEventListener("storage", () => listeners.notify());

/** Calls the listener after any change, in this tab or another. */
export const subscribeToKept = listeners.subscribe;

export function readKept<T>(name: string): T | null {
  const key = keyOf(name);
  const text = overflow.get(key) ?? inStorage((storage) => storage.getItem(key));
  if (!text) return null;
  if (parsed.get(key)?.text !== text) parsed.set(key, { text, value: unwrap(text)?.value });
  return (parsed.get(key)?.value ?? null) as T | null;
}

/** Null lets go of it. */
export function keep(name: string, value: unknown): void {
  const key = keyOf(name);
  const text = value === null ? null : JSON.stringify({ keptAt: Date.now(), value });
  const isStored = inStorage((storage) => {
    if (text === null) storage.removeItem(key);
    else storage.setItem(key, text);
    return true;
  });
  if (isStored || text === null) overflow.delete(key);
  else overflow.set(key, text);
  listeners.notify();
}

export function keptNames(start: string): string[] {
  const keys = new Set([...overflow.keys(), ...(inStorage(Object.keys) ?? [])]);
  return [...keys]
    .filter((key) => key.startsWith(keyOf(start)))
    .map((key) => key.slice(keyOf("").length));
}

/** Whether closing or reloading the tab would lose something. */
export function isKeptInTabOnly(): boolean {
  return overflow.size > 0;
}

/** Clears what anyone left on this device long ago. */
export function forgetAbandoned(): void {
  inStorage((storage) => {
    for (const key of Object.keys(storage).filter((key) => key.startsWith(PREFIX))) {
      const keptAt = unwrap(storage.getItem(key) ?? "")?.keptAt ?? 0;
      if (Date.now() - keptAt > KEEP_MS) storage.removeItem(key);
    }
  });
}

/** Gives null where the browser refuses. */
export function inStorage<T>(work: (storage: Storage) => T): T | null {
  try {
    return work(localStorage);
  } catch {
    return null;
  }
}

function keyOf(name: string): string {
  // A page that is drawn again after its sign-in has expired still holds that user's text.
  user = document.body.dataset.user ?? user;
  return `${PREFIX}${user}.${name}`;
}

function unwrap(text: string): { keptAt: number; value: unknown } | null {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
