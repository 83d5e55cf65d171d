import type { AssignmentAccess } from "../access";
import { phaseOf, type Phase } from "../rules/schedule";
import { describeRelease } from "./settings-form";

export interface AssignmentHeading {
  id: string;
  title: string;
  phase: Phase;
  opensAt: Date;
  dueAt: Date;
  /** Completes "Solutions show …". */
  release: string;
  carriedPercent: number;
}

export function assignmentHeadingOf(access: AssignmentAccess): AssignmentHeading {
  const { assignment, course, now } = access;
  const { id, title, opensAt, dueAt, carriedPercent } = assignment;
  return {
    id,
    title,
    phase: phaseOf(assignment, now),
    opensAt,
    dueAt,
    release: describeRelease(assignment, course.timeZone),
    carriedPercent,
  };
}
