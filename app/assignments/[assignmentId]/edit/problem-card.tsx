import type { ReactNode } from "react";
import { FieldNotes } from "@/app/_components/form/field-notes";
import { TextField } from "@/app/_components/form/fields";
import { useField, useFieldValue } from "@/app/_components/form/use-field";
import { Link } from "@/app/_components/link";
import { problemField } from "@/lib/course/assignments/edit-fields";
import type { EditableProblem } from "@/lib/course/assignments/editor";
import { previewPath } from "@/lib/course/authoring/preview-path";
import type { Fields } from "@/lib/service/input";

interface ProblemFieldsProps {
  problem: EditableProblem;
  fields: Fields;
}

interface ProblemCardProps extends ProblemFieldsProps {
  assignmentId: string;
  index: number;
  count: number;
  moveTo: (index: number) => void;
}

export function ProblemCard(props: ProblemCardProps): ReactNode {
  const { assignmentId, problem, fields, index } = props;
  const { id, templateId, versionId, title } = problem;
  const name = problemField(id, "removed");
  const removed = useField(name, "");
  const isRemoved = removed.value === "on";
  return (
    <li className={isRemoved ? "card problem-removed" : "card"}>
      <h3>
        {index + 1}. {title}
      </h3>
      <div className="actions card-tools">
        {isRemoved ? (
          <span>To be removed when you save.</span>
        ) : (
          <>
            <Link href={previewPath({ templateId, versionId, assignmentId })}>
              Preview variants
            </Link>
            <Link href={`/problems/${id}`}>Try as a student</Link>
            <Link href={`/problems/${id}/regrade`}>Regrade</Link>
            <Moves {...props} />
          </>
        )}
        <button
          type="button"
          name={name}
          className="button button-quiet"
          onClick={() => removed.change(isRemoved ? "" : "on")}
        >
          {isRemoved ? "Keep it" : "Remove"}
        </button>
      </div>
      <input type="hidden" name={name} value={removed.value} />
      {isRemoved ? (
        <FieldNotes name={name} field={removed} describe={String} />
      ) : (
        <ProblemFields problem={problem} fields={fields} />
      )}
    </li>
  );
}

/** Both buttons stay at the ends of the list, so that the focus is not lost on getting there. */
function Moves({ index, count, moveTo }: ProblemCardProps): ReactNode {
  if (count < 2) return null;
  return Object.entries({ "Move up": index - 1, "Move down": index + 1 }).map(([text, to]) => {
    const isPossible = to >= 0 && to < count;
    return (
      <button
        key={text}
        type="button"
        className="button button-quiet problem-move"
        aria-disabled={!isPossible}
        onClick={() => isPossible && moveTo(to)}
      >
        {text}
      </button>
    );
  });
}

export function ProblemFields({ problem: { id, parts }, fields }: ProblemFieldsProps): ReactNode {
  const hasAttempts = useFieldValue("kind", fields.kind) === "homework";
  const pool = fields[problemField(id, "pool")];
  function own(field: string): { name: string; defaultValue?: string } {
    const name = problemField(id, field);
    return { name, defaultValue: fields[name] };
  }
  return (
    <div className="form-stack">
      <div className="field-row field-row-short">
        <TextField
          {...own("points")}
          label="Points"
          inputMode="decimal"
          hint={pool && `For all of pool ${pool}.`}
        />
        {hasAttempts && (
          <TextField
            {...own("attempts")}
            label="Attempts per part"
            inputMode="numeric"
            hint="Empty is unlimited."
          />
        )}
        <TextField {...own("tolerance")} label="Tolerance" hint="Such as 1% or 3 sf." />
      </div>
      <details open={parts.some(({ field }) => fields[field])}>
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
    </div>
  );
}
