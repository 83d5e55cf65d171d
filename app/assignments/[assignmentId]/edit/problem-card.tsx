import type { ReactNode } from "react";
import { TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { moveProblem, removeProblem, updateProblem } from "@/app/assignments/actions";
import type { EditableProblem } from "@/lib/course/assignments/editor";

interface ProblemCardProps {
  assignmentId: string;
  problem: EditableProblem;
  number: number;
  isLast: boolean;
  hasAttempts: boolean;
}

export function ProblemCard({
  assignmentId,
  problem,
  number,
  isLast,
  hasAttempts,
}: ProblemCardProps): ReactNode {
  const { id: problemId, templateId, title, fields, parts } = problem;
  const moves = [...(number > 1 ? ["up"] : []), ...(isLast ? [] : ["down"])];
  return (
    <li className="card">
      <h3>
        {number}. {title}
      </h3>
      <div className="actions card-tools">
        <Link href={`/library/${templateId}?assignment=${assignmentId}`}>Preview variants</Link>
        <Link href={`/problems/${problemId}`}>Try as a student</Link>
        <Link href={`/problems/${problemId}/regrade`}>Regrade</Link>
        {moves.map((direction) => (
          <ActionButton
            key={direction}
            action={moveProblem}
            values={{ problemId, direction }}
            submit={`Move ${direction}`}
            look="quiet"
          />
        ))}
        <ActionButton
          action={removeProblem}
          values={{ problemId }}
          submit="Remove"
          look="quiet"
          confirm={`Remove “${title}” from this assignment?`}
        />
      </div>
      <Form action={updateProblem} values={{ problemId }} submit="Save problem" look="plain">
        <div className="field-row field-row-short">
          <TextField
            key={fields.points}
            name="points"
            label="Points"
            inputMode="decimal"
            defaultValue={fields.points}
          />
          {hasAttempts && (
            <TextField
              name="attempts"
              label="Attempts per part"
              inputMode="numeric"
              defaultValue={fields.attempts}
              hint="Empty is unlimited."
            />
          )}
          <TextField
            name="tolerance"
            label="Tolerance"
            defaultValue={fields.tolerance}
            hint="Such as 1% or 3 sf."
          />
        </div>
        <details open={parts.some(({ field }) => field in fields)}>
          <summary>Tolerance for single parts</summary>
          <p className="field-hint">A percentage, figures, or an amount such as 0.5 MPa.</p>
          <div className="field-row">
            {parts.map(({ field, label, standard }) => (
              <TextField
                key={field}
                name={field}
                label={label}
                defaultValue={fields[field]}
                placeholder={standard}
              />
            ))}
          </div>
        </details>
      </Form>
    </li>
  );
}
