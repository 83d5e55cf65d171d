import { forgetExpired } from "@/lib/lms/lti/launch";
import { repeat } from "@/lib/system/repeat";
import { findWatchedColumns } from "./columns";
import { sendScores } from "./sender";

const SEND_MS = 1000;
const UPKEEP_MS = 30_000;

/** Keeps the LMSs' gradebooks up to date until it is stopped. */
export function startLmsWork(stopping: AbortSignal): { stop(): Promise<unknown> } {
  const loops = [
    repeat(() => sendScores(stopping), SEND_MS),
    repeat(() => findWatchedColumns(new Date()), UPKEEP_MS),
    repeat(() => forgetExpired(new Date()), UPKEEP_MS),
  ];
  return { stop: () => Promise.all(loops.map((loop) => loop.stop())) };
}
