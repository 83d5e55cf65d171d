import type { Assignment } from "@/lib/db/client";
import type { AssignmentAccess } from "../access";
import { phaseOf, sittingEnd, type Phase } from "../rules/schedule";
import { isAcceptingAnswers } from "../work/standing";
import { describeRelease, describeScoring } from "./policy-text";

/** An assignment as it stands for one member. */
export interface AssignmentHeading {
  id: string;
  title: string;
  kind: Assignment["kind"];
  /** In an archived course, whatever would be open or coming is "archived". */
  phase: Phase | "archived";
  opensAt: Date;
  dueAt: Date;
  closesAt: Date;
  isExtended: boolean;
  /** An exam's time limit. */
  minutes: number | null;
  /** When their exam ends or ended, once they have started it. */
  sittingEndsAt: Date | null;
  /** They have started their exam, and can still answer. */
  isSitting: boolean;
  /** When the clock alone will next change any of this. */
  changesAt: Date | null;
  counted: Assignment["counted"];
  /** Completes "Solutions show …". */
  release: string;
  /** The rules that make the score, a sentence each. */
  scoring: string[];
}

export function assignmentHeadingOf(access: AssignmentAccess): AssignmentHeading {
  const { course, assignment, terms, sitting, now } = access;
  const phase = phaseOf(terms, now);
  const sittingEndsAt = sitting && sittingEnd(terms, sitting);
  const instants = [
    terms.opensAt,
    sittingEndsAt,
    terms.lateAfter,
    terms.closesAt,
    assignment.solutionsAt,
  ];
  const { opensAt, dueAt, closesAt, isExtended, minutes } = terms;
  return {
    id: assignment.id,
    title: assignment.title,
    kind: assignment.kind,
    phase: course.archivedAt && phase !== "closed" && phase !== "draft" ? "archived" : phase,
    opensAt,
    dueAt,
    closesAt,
    isExtended,
    minutes,
    sittingEndsAt,
    isSitting: sitting !== null && isAcceptingAnswers(access),
    changesAt: instants.find((instant) => instant && instant > now) ?? null,
    counted: assignment.counted,
    release: describeRelease(assignment, terms.zone),
    scoring: describeScoring(assignment),
  };
}
