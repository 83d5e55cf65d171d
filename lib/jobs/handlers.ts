import { mailLink } from "@/lib/course/people/link-mail";
import { runRegrade } from "@/lib/course/regrade/job";
import { recheckScores } from "@/lib/course/lms/score-changes";

/**
 * A job runs at least once, so doing it twice must be harmless. Throwing has it tried again later.
 * Its data is stored as JSON. A long one should throw once `stopping` is aborted.
 */
export type Handler = (data: never, stopping: AbortSignal) => Promise<void>;

/** Every kind of job, by the name under which it is stored. */
export const HANDLERS = {
  "mail-link": mailLink,
  regrade: runRegrade,
  "recheck-scores": recheckScores,
} satisfies Record<string, Handler>;

export type JobName = keyof typeof HANDLERS;
export type JobData<Name extends JobName> = Parameters<(typeof HANDLERS)[Name]>[0];
