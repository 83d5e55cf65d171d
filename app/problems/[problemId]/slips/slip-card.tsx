import type { ReactNode } from "react";
import { TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { Table } from "@/app/_components/table";
import { settleSlip } from "@/app/problems/actions";
import type { SlipGroup, SlipStudent } from "@/lib/course/review/slips";
import { formatPoints, formatScore } from "@/lib/course/rules/score-text";
import { TickAll } from "./tick-all";

interface SlipCardProps {
  problemId: string;
  group: SlipGroup;
}

export function SlipCard({ problemId, group }: SlipCardProps): ReactNode {
  const { part, slip, title, label, possible, unsettled, settled } = group;
  return (
    <section className="card">
      <div className="section-header">
        <h2>{title}</h2>
        <span className="muted">{label}</span>
      </div>
      <Form
        action={settleSlip}
        values={{ problemId, part, slip }}
        submit="Save for those ticked"
        clearOnSuccess
      >
        <Students
          problemId={problemId}
          heading="Not yet given points"
          students={unsettled}
          isTicked
        />
        <Students
          problemId={problemId}
          heading="Already given points"
          students={settled}
          isTicked={false}
        />
        <div className="reply-fields">
          <TextField
            name="points"
            label={`Points, of ${formatPoints(possible)}`}
            inputMode="decimal"
            autoComplete="off"
            hint={settled.length > 0 && "Empty takes back those given."}
          />
          <TextArea
            name="reason"
            label="Reason"
            rows={2}
            hint="Shown to each student. It also answers their requests about this part."
          />
        </div>
      </Form>
    </section>
  );
}

interface StudentsProps {
  problemId: string;
  heading: string;
  students: SlipStudent[];
  isTicked: boolean;
}

function Students({ problemId, heading, students, isTicked }: StudentsProps): ReactNode {
  if (students.length === 0) return null;
  return (
    <div className="long-table">
      <Table label={heading}>
        <thead>
          <tr>
            <th scope="col">
              <TickAll isTicked={isTicked}>
                {heading}: {students.length}
              </TickAll>
            </th>
            <th scope="col">Typed</th>
            <th scope="col" className="number">
              Score
            </th>
          </tr>
        </thead>
        <tbody>
          {students.map(({ id, name, typed, score, ceiling, field }) => (
            <tr key={id}>
              <th scope="row">
                <label className="tick">
                  <input type="checkbox" {...field} defaultChecked={isTicked} />
                  {name}
                </label>
                {ceiling < 1 && (
                  <small>Penalties leave {formatPoints(100 * ceiling)}% of what you give.</small>
                )}
              </th>
              <td>
                <code>{typed}</code>
              </td>
              <td className="number">
                <Link
                  className="cell-link"
                  href={`/problems/${problemId}/students/${id}`}
                  aria-label={`${formatScore(score)}: ${name}`}
                >
                  {formatScore(score)}
                </Link>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </div>
  );
}
