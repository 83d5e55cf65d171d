import path from "node:path";
import type { Actor } from "@/lib/auth/actor";
import { packageRoot } from "@/lib/paths";
import type { Examination } from "./examine";
import { Lane } from "./lane";
import type { DraftPreview, PreviewRequest } from "./preview";

// An author's text is read, compiled and run only on these threads, until it has been certified.

export type Job =
  | { kind: "preview"; request: PreviewRequest }
  | { kind: "examine"; source: string }
  | { kind: "copy"; source: string }
  | { kind: "title"; source: string };

interface Lanes {
  quick: Lane;
  slow: Lane;
}

// Next bundles this module more than once, and the copies must share the threads.
const shared: typeof globalThis & { hookworkLanes?: Lanes } = globalThis;

/** Two, so that a preview never waits for a certification. */
function lanes(): Lanes {
  const script = path.join(/* turbopackIgnore: true */ packageRoot(), "dist", "workshop.js");
  return (shared.hookworkLanes ??= {
    quick: new Lane(script, { seconds: 10, megabytes: 256, jobs: 16, jobsPerUser: 2 }),
    slow: new Lane(script, { seconds: 60, megabytes: 256, jobs: 4, jobsPerUser: 1 }),
  });
}

export function previewInWorkshop(actor: Actor, request: PreviewRequest): Promise<DraftPreview> {
  return lanes().quick.run(actor.id, { kind: "preview", request } satisfies Job);
}

/** Null if the text has none that can be read. */
export function titleInWorkshop(actor: Actor, source: string): Promise<string | null> {
  return lanes().quick.run(actor.id, { kind: "title", source } satisfies Job);
}

export function copyInWorkshop(actor: Actor, source: string): Promise<string> {
  return lanes().quick.run(actor.id, { kind: "copy", source } satisfies Job);
}

export function examineInWorkshop(actor: Actor, source: string): Promise<Examination> {
  return lanes().slow.run(actor.id, { kind: "examine", source } satisfies Job);
}
