import type { ReactNode } from "react";
import type { AssignmentHeading } from "@/lib/course/assignments/heading";
import type { CourseHeading } from "@/lib/course/heading";
import { count } from "@/lib/course/rules/words";
import { ActionButton } from "../form/form";
import { When } from "../when";
import { startExam } from "./actions";
import { LateAnswers } from "./late-answers";
import { RunningExam } from "./running-exam";

interface ExamCardProps {
  course: CourseHeading;
  assignment: AssignmentHeading;
}

/** Where a student stands in an exam: not started, running, or over. */
export function ExamCard({ course, assignment }: ExamCardProps): ReactNode {
  const { id, phase, minutes, closesAt, sittingEndsAt, isSitting } = assignment;
  const closing = <When time={closesAt} course={course} />;

  if (sittingEndsAt && isSitting) {
    const [endsAt, drawnAt] = [sittingEndsAt.getTime(), course.now.getTime()];
    return <RunningExam assignmentId={id} endsAt={endsAt} drawnAt={drawnAt} />;
  }
  if (sittingEndsAt) {
    return (
      <>
        {phase === "open" && (
          <p className="notice">
            Your exam is handed in, as of <When time={sittingEndsAt} course={course} />. Verdicts
            show after {closing}.
          </p>
        )}
        <LateAnswers assignmentId={id} />
      </>
    );
  }
  if (phase !== "open") return null;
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
