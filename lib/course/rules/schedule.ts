import type { Assignment } from "@/lib/db/client";

export type Schedule = Pick<
  Assignment,
  "publishedAt" | "opensAt" | "dueAt" | "solutions" | "solutionsAt"
>;

export type Phase = "draft" | "upcoming" | "open" | "closed";

/** The opening and due instants are both inside the open phase. */
export function phaseOf(schedule: Schedule, now: Date): Phase {
  if (!schedule.publishedAt) return "draft";
  if (now < schedule.opensAt) return "upcoming";
  return now <= schedule.dueAt ? "open" : "closed";
}

/** `isFinished`: the student can submit no part of this problem again. */
export function isSolutionReleased(schedule: Schedule, isFinished: boolean, now: Date): boolean {
  const isClosed = phaseOf(schedule, now) === "closed";
  switch (schedule.solutions) {
    case "after_due":
      return isClosed;
    case "when_finished":
      return isClosed || isFinished;
    case "at_time":
      return isClosed && schedule.solutionsAt !== null && now >= schedule.solutionsAt;
    case "never":
      return false;
  }
}
