import { RefusedError } from "@/lib/service/errors";
import type { LmsExport } from "../grades/lms-export";
import type { Roster, RosterOptions } from "../roster";
import { runCapped, type Caps } from "./capped";

// An uploaded table is read only in a process of its own, so that no file can hold up an answer.

export type Job =
  | { kind: "roster"; source: Uint8Array | string; options: RosterOptions }
  | { kind: "gradebook"; source: Uint8Array };

interface Line {
  senders: string[];
  last: Promise<unknown>;
}

const CAPS: Caps = { seconds: 60, megabytes: 256 };
/** Uploads that are being read or waiting, each of which holds its file. */
const MAX_IN_HAND = 6;
const MAX_FROM_ONE_SENDER = 3;

// Next bundles this module more than once, and the copies must share the line.
const shared: typeof globalThis & { hookworkUploads?: Line } = globalThis;

export function readUploadedRoster(
  senderId: string,
  source: Uint8Array | string,
  options: RosterOptions,
): Promise<Roster> {
  return readInTurn(senderId, { kind: "roster", source, options });
}

/** Null if the table is none of the LMSs' gradebooks. */
export function readUploadedGradebook(
  senderId: string,
  source: Uint8Array,
): Promise<LmsExport | null> {
  return readInTurn(senderId, { kind: "gradebook", source });
}

/** One at a time, in the order of asking. */
async function readInTurn<Result>(senderId: string, job: Job): Promise<Result> {
  const line = (shared.hookworkUploads ??= { senders: [], last: Promise.resolve() });
  const { senders } = line;
  const own = senders.filter((id) => id === senderId);
  if (senders.length >= MAX_IN_HAND || own.length >= MAX_FROM_ONE_SENDER) {
    throw new RefusedError("The server is still reading other files. Try again shortly.");
  }
  senders.push(senderId);
  const read = line.last.then(() => runCapped<Result>(job, CAPS));
  const leave = (): void => void senders.splice(senders.indexOf(senderId), 1);
  line.last = read.then(leave, leave);
  return read;
}
