import type { ReactNode } from "react";
import { startExam } from "./actions";
import type { AssignmentHeading } from "@/lib/course/assignments/heading";
import type { CourseHeading } from "@/lib/course/heading";
import { count } from "@/lib/course/rules/words";
import { ActionButton } from "../form/form";
import { When } from "../when";
import { Countdown, HandInButton } from "./running-exam";

interface ExamCardProps {
  course: CourseHeading;
  assignment: AssignmentHeading;
}

/** Where a student stands in an open exam: not started, running, or over. */
export function ExamCard({ course, assignment }: ExamCardProps): ReactNode {
  const { id, phase, minutes, closesAt, sittingEndsAt } = assignment;
  if (phase !== "open") return null;
  const closing = <When time={closesAt} course={course} />;

  if (!sittingEndsAt) {
    return (
      <div className="notice notice-row">
        <p>
          You have {count(minutes ?? 0, "minute")} from when you start, and at most until {closing}.
          The clock does not stop.
        </p>
        <ActionButton
          action={startExam}
          values={{ assignmentId: id }}
          submit="Start the exam"
          look="primary"
          confirm="Start the clock now?"
        />
      </div>
    );
  }
  const msLeft = sittingEndsAt.getTime() - course.now.getTime();
  if (msLeft <= 0) {
    return <p className="notice">Your exam is handed in. Verdicts show after {closing}.</p>;
  }
  return (
    <div className="notice notice-row notice-pinned">
      <Countdown msLeft={msLeft} />
      <HandInButton assignmentId={id} />
    </div>
  );
}
