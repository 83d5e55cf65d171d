import type { ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import { Table } from "@/app/_components/table";
import type { ColumnLine, LmsStatus } from "@/lib/course/lms/status";
import { forgetColumn, sendAgain } from "./actions";

const TOTALS = [
  ["sent", "Sent"],
  ["waiting", "Waiting"],
  ["refused", "Refused"],
] as const;

export function Columns(status: LmsStatus): ReactNode {
  return (
    <section>
      <h2>Grade columns</h2>
      {status.columns.length === 0 ? (
        <p className="empty">
          None yet. In the LMS, add an assignment or activity, and choose Hookwork as its tool.
        </p>
      ) : (
        <Table label="Grade columns" stacks>
          <thead>
            <tr>
              <th scope="col">Assignment</th>
              {TOTALS.map(([state, name]) => (
                <th key={state} scope="col">
                  {name}
                </th>
              ))}
              <th scope="col">
                <span className="screen-reader-only">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {status.columns.map((column) => (
              <Row key={column.id} column={column} status={status} />
            ))}
          </tbody>
        </Table>
      )}
    </section>
  );
}

function Row({ column, status }: { column: ColumnLine; status: LmsStatus }): ReactNode {
  const { course, contexts } = status;
  const values = { courseId: course.id, columnId: column.id };
  return (
    <tr>
      <th scope="row">
        {column.assignment}
        {contexts.length > 1 && <small>{column.context}</small>}
      </th>
      {TOTALS.map(([state, name]) => (
        <td key={state} data-label={name}>
          {column[state]}
        </td>
      ))}
      <td>
        <div className="actions">
          <ActionButton
            action={sendAgain}
            values={values}
            submit="Send all again"
            submitLabel={`Send all again for ${column.assignment}`}
            look="quiet"
            confirm="This replaces any grade that was changed by hand in that column of the LMS."
          />
          {!course.isArchived && (
            <ActionButton
              action={forgetColumn}
              values={values}
              submit="Forget"
              submitLabel={`Forget the column of ${column.assignment}`}
              look="quiet"
              confirm="This is for a column that was deleted in the LMS. One that is still there will be found again."
            />
          )}
        </div>
      </td>
    </tr>
  );
}
