import { use, type ReactNode } from "react";
import { FormContext } from "./context";
import type { FieldState } from "./use-field";

interface FieldNotesProps {
  name: string;
  field: FieldState;
  /** Puts a value into words. */
  describe: (value: string) => string;
}

/** What is wrong with a field, or what someone else has saved in it. */
export function FieldNotes({ name, field, describe }: FieldNotesProps): ReactNode {
  const error = use(FormContext).errors[name];
  return (
    <>
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
      {field.theirs !== undefined && (
        <div className="field-conflict">
          <p>Changed by someone else, or in another tab.</p>
          <dl>
            <dt>Theirs</dt>
            <dd>{describe(field.theirs) || <em>empty</em>}</dd>
            <dt>Yours</dt>
            <dd>{describe(field.value) || <em>empty</em>}</dd>
          </dl>
          <button type="button" className="button button-quiet" onClick={field.discard}>
            Use theirs
          </button>
        </div>
      )}
    </>
  );
}
