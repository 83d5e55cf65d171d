import type { Assignment } from "@/lib/db/client";
import type { AssignmentAccess } from "../access";
import { phaseOf, sittingEnd, type Phase } from "../rules/schedule";
import { describeRelease, describeScoring } from "./policy-text";

/** An assignment as it stands for one member. */
export interface AssignmentHeading {
  id: string;
  title: string;
  kind: Assignment["kind"];
  phase: Phase;
  opensAt: Date;
  dueAt: Date;
  closesAt: Date;
  isExtended: boolean;
  /** An exam's time limit. */
  minutes: number | null;
  /** When their exam ends or ended, once they have started it. */
  sittingEndsAt: Date | null;
  /** Completes "Solutions show …". */
  release: string;
  /** The rules that make the score, a sentence each. */
  scoring: string[];
}

export function assignmentHeadingOf(access: AssignmentAccess): AssignmentHeading {
  const { assignment, terms, sitting, now } = access;
  const { opensAt, dueAt, closesAt, isExtended, minutes } = terms;
  return {
    id: assignment.id,
    title: assignment.title,
    kind: assignment.kind,
    phase: phaseOf(terms, now),
    opensAt,
    dueAt,
    closesAt,
    isExtended,
    minutes,
    sittingEndsAt: sitting && sittingEnd(terms, sitting),
    release: describeRelease(assignment, terms.zone),
    scoring: describeScoring(assignment),
  };
}
