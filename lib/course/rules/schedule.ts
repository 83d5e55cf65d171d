import type { Assignment, Extension, Member, Sitting } from "@/lib/db/client";
import { addDays, daysBegun, endOfMinute } from "./course-time";

const MINUTE = 60_000;

export type Schedule = Pick<
  Assignment,
  "publishedAt" | "opensAt" | "dueAt" | "graceMinutes" | "lateDays" | "minutes"
>;

export type Grant = Pick<Extension, "memberId" | "section" | "dueAt" | "extraMinutes">;

/**
 * An assignment's times as they hold for one member. A deadline takes in the whole of its minute,
 * so compare the clock with `lateAfter` and `closesAt`, never with `dueAt`.
 */
export interface Terms {
  isPublished: boolean;
  opensAt: Date;
  dueAt: Date;
  /** The last instant that is on time, after any grace. */
  lateAfter: Date;
  /** The last instant at which answers are taken. */
  closesAt: Date;
  /** An exam's time limit. */
  minutes: number | null;
  isExtended: boolean;
  zone: string;
}

export type Phase = "draft" | "upcoming" | "open" | "late" | "closed";

/**
 * Of a member's own extension and their section's, the later due time and the longer extra time
 * hold, so neither shortens anything. Extra time in an exam also moves its end.
 */
export function termsFor(
  member: Pick<Member, "id" | "section">,
  schedule: Schedule,
  grants: Grant[],
  zone: string,
): Terms {
  const held = grants.filter(
    ({ memberId, section }) =>
      memberId === member.id || (section !== null && section === member.section),
  );
  const longest = Math.max(0, ...held.map((grant) => grant.extraMinutes));
  const extraMinutes = schedule.minutes === null ? 0 : longest;
  const latest = held.flatMap((grant) => grant.dueAt ?? []).reduce(later, schedule.dueAt);
  const dueAt = addMinutes(latest, extraMinutes);
  const deadline = endOfMinute(dueAt);
  const lateAfter = addMinutes(deadline, schedule.graceMinutes);
  return {
    isPublished: schedule.publishedAt !== null,
    opensAt: schedule.opensAt,
    dueAt,
    lateAfter,
    closesAt: schedule.lateDays > 0 ? addDays(deadline, schedule.lateDays, zone) : lateAfter,
    minutes: schedule.minutes === null ? null : schedule.minutes + extraMinutes,
    isExtended: dueAt > schedule.dueAt,
    zone,
  };
}

/** Each boundary instant belongs to the phase that is kinder to the student. */
export function phaseOf(terms: Terms, now: Date): Phase {
  if (!terms.isPublished) return "draft";
  if (now < terms.opensAt) return "upcoming";
  if (now <= terms.lateAfter) return "open";
  return now <= terms.closesAt ? "late" : "closed";
}

/** Calendar days, or parts of one, since the due time. None within the grace period. */
export function daysLate(terms: Terms, submittedAt: Date): number {
  if (submittedAt <= terms.lateAfter) return 0;
  return daysBegun(endOfMinute(terms.dueAt), submittedAt, terms.zone);
}

/** The time limit is exact, since it is a length of time and not a time on the clock. */
export function sittingEnd(terms: Terms, sitting: Pick<Sitting, "startedAt" | "handedInAt">): Date {
  const limit = addMinutes(sitting.startedAt, terms.minutes ?? 0);
  return sitting.handedInAt ?? (limit < terms.closesAt ? limit : terms.closesAt);
}

/** `isFinished`: no further answer can raise the student's score on this problem. */
export function isSolutionReleased(
  { solutions, solutionsAt }: Pick<Assignment, "solutions" | "solutionsAt">,
  terms: Terms,
  isFinished: boolean,
  now: Date,
): boolean {
  const isClosed = phaseOf(terms, now) === "closed";
  switch (solutions) {
    case "after_due":
      return isClosed;
    case "when_finished":
      return isClosed || isFinished;
    case "at_time":
      return isClosed && solutionsAt !== null && now >= solutionsAt;
    case "never":
      return false;
  }
}

function addMinutes(instant: Date, minutes: number): Date {
  return new Date(instant.getTime() + minutes * MINUTE);
}

function later(a: Date, b: Date): Date {
  return a > b ? a : b;
}
