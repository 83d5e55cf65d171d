import type { ReactNode } from "react";
import type { CourseHeading } from "@/lib/course/heading";
import type { AssignmentLine } from "@/lib/course/overview";
import { Link } from "./link";
import { ResultBar } from "./score";
import { Deadline, KindBadge, PhaseBadge, When } from "./when";
import { count } from "@/lib/course/rules/words";

interface AssignmentListProps {
  course: CourseHeading;
  assignments: AssignmentLine[];
}

export function AssignmentList({ course, assignments }: AssignmentListProps): ReactNode {
  return (
    <ul className="rows">
      {assignments.map((assignment) => (
        <li key={assignment.id}>
          <div>
            <p className="row-title">
              <Link href={`/assignments/${assignment.id}`}>{assignment.title}</Link>
              <PhaseBadge phase={assignment.phase} /> <KindBadge assignment={assignment} />
            </p>
            <p className="page-facts">
              <Deadline assignment={assignment} course={course} />
              <span>
                {count(assignment.problems, "problem")}
                {assignment.kind !== "practice" && `, ${count(assignment.points, "point")}`}
              </span>
            </p>
          </div>
          {assignment.result && assignment.phase !== "upcoming" && (
            <ResultBar result={assignment.result} />
          )}
          {!assignment.result && <ExamStanding course={course} assignment={assignment} />}
        </li>
      ))}
    </ul>
  );
}

function ExamStanding(props: { course: CourseHeading; assignment: AssignmentLine }): ReactNode {
  const { course, assignment } = props;
  const { kind, phase, sittingEndsAt, isSitting } = assignment;
  if (kind !== "exam" || course.role !== "student") return null;
  if (!sittingEndsAt) return phase === "open" && <span className="muted">Not started</span>;
  if (!isSitting) return <span className="muted">Handed in</span>;
  return (
    <strong>
      In progress, until <When time={sittingEndsAt} course={course} />
    </strong>
  );
}
