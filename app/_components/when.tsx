import type { ReactNode } from "react";
import type { AssignmentHeading } from "@/lib/course/assignments/heading";
import type { CourseHeading } from "@/lib/course/heading";
import { formatRelative, formatTime } from "@/lib/course/rules/course-time";

/** Always in the course's zone, which it names. */
export function When({ time, course }: { time: Date; course: CourseHeading }): ReactNode {
  return <time dateTime={time.toISOString()}>{formatTime(time, course.timeZone)}</time>;
}

type Phase = AssignmentHeading["phase"];

const PHASE_NAMES: Record<Phase, string> = {
  draft: "Draft",
  upcoming: "Not open yet",
  open: "Open",
  late: "Taking late work",
  closed: "Closed",
  archived: "Archived",
};

export function PhaseBadge({ phase }: { phase: Phase }): ReactNode {
  return <span className={`badge badge-${phase}`}>{PHASE_NAMES[phase]}</span>;
}

export function KindBadge({ assignment }: { assignment: AssignmentHeading }): ReactNode {
  if (assignment.kind === "homework") return null;
  const text = assignment.kind === "exam" ? `Exam, ${assignment.minutes} min` : "Practice";
  return <span className="badge">{text}</span>;
}

export function Deadline(props: {
  assignment: AssignmentHeading;
  course: CourseHeading;
}): ReactNode {
  const { assignment, course } = props;
  const due = (
    <>
      <When time={assignment.dueAt} course={course} />
      {assignment.isExtended && ", extended"}
    </>
  );
  switch (assignment.phase) {
    case "late":
      return (
        <span>
          Was due {due}; closes <When time={assignment.closesAt} course={course} />
        </span>
      );
    case "closed":
      return <span>Was due {due}</span>;
    case "archived":
      return <span>Set for {due}, but no longer taking answers</span>;
    case "open":
      return (
        <span>
          Due {due} ({formatRelative(assignment.dueAt, course.now)})
        </span>
      );
    default:
      return (
        <span>
          Opens <When time={assignment.opensAt} course={course} />, due {due}
        </span>
      );
  }
}
