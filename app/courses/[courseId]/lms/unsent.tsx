import type { ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import { Pager } from "@/app/_components/pager";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import type { CourseHeading } from "@/lib/course/heading";
import type { LmsStatus, UnsentLine } from "@/lib/course/lms/status";
import { sendAgain } from "./actions";

export function Unsent({ course, unsent }: LmsStatus): ReactNode {
  if (unsent.rows.length === 0 && unsent.number === 1) return null;
  return (
    <section>
      <div className="section-header">
        <h2>Scores that have not arrived</h2>
        <ActionButton
          action={sendAgain}
          values={{ courseId: course.id }}
          submit="Send them all now"
          look="primary"
        />
      </div>
      <Table label="Scores that have not arrived" stacks>
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col">Assignment</th>
            <th scope="col">State</th>
            <th scope="col">Why</th>
            <th scope="col">
              <span className="screen-reader-only">Send again</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {unsent.rows.map((line) => (
            <Row key={line.columnId + line.memberId} line={line} course={course} />
          ))}
        </tbody>
      </Table>
      <Pager page={unsent} />
    </section>
  );
}

function Row({ line, course }: { line: UnsentLine; course: CourseHeading }): ReactNode {
  const { columnId, memberId, student, assignment, isRefused, reason, nextTry } = line;
  return (
    <tr>
      <th scope="row">{student}</th>
      <td data-label="Work">{assignment}</td>
      <td data-label="State">
        <span className={`badge ${isRefused ? "badge-late" : "badge-upcoming"}`}>
          {isRefused ? "Refused" : "Waiting"}
        </span>
        {nextTry && nextTry > course.now && (
          <small>
            Next try <When time={nextTry} course={course} />
          </small>
        )}
      </td>
      <td data-label="Why" className="wraps">
        {reason ?? "It is in the queue."}
      </td>
      <td>
        <ActionButton
          action={sendAgain}
          values={{ courseId: course.id, columnId, memberId }}
          submit="Send again"
          submitLabel={`Send again ${student}’s score on ${assignment}`}
          look="quiet"
        />
      </td>
    </tr>
  );
}
