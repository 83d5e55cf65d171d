"use client";

import { useMemo, type ReactNode } from "react";
import { FormContext } from "./context";
import { Copyable } from "./copyable";
import { IssuedLinks } from "./issued-links";
import { useEdits, useHasChanges } from "./use-edits";
import { useHydrated } from "./use-hydrated";
import { useSend, type SendOptions } from "./use-send";

export interface FormProps extends SendOptions {
  submit: string;
  /** Tells the button from others with the same words, for a screen reader. */
  submitLabel?: string;
  look?: "primary" | "plain" | "quiet" | "danger";
  layout?: "stack" | "row" | "button";
  /** False for a form that keeps its own state, or whose text must not stay on the device. */
  keepsText?: boolean;
  /** Tells its text from that of the page's other forms, where `values` will not do. */
  keptAs?: string;
  children?: ReactNode;
}

/** Sends its fields to an action. What was typed stays on the device until the server has it. */
export function Form(props: FormProps): ReactNode {
  const { look = "primary", layout = "stack", editsRecord = false, children } = props;
  const isHydrated = useHydrated();
  const edits = useEdits(props.keepsText === false ? null : nameOf(props));
  const hasChanges = useHasChanges(edits);
  const { result, setResult, isPending, submit } = useSend(props, edits);
  const state = useMemo(
    () => ({ errors: result?.ok === false ? result.fields : {}, edits, editsRecord }),
    [result, edits, editsRecord],
  );

  function discard(form: HTMLFormElement | null): void {
    form?.reset();
    edits?.discard();
    edits?.showSaved();
    if (!result?.ok) setResult(null);
  }

  return (
    <form
      className={`form form-${layout}`}
      method="post"
      noValidate
      // The browser would put back the values of an earlier visit, as if they had been typed.
      autoComplete={editsRecord ? "off" : undefined}
      onChange={() => result?.ok && result.message && setResult({ ...result, message: "" })}
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget, event.nativeEvent.submitter);
      }}
    >
      <FormContext value={state}>{children}</FormContext>
      <div className="form-end">
        <button
          className={`button button-${look}`}
          aria-label={props.submitLabel}
          aria-disabled={isPending}
          disabled={!isHydrated}
        >
          {props.submit}
        </button>
        <span className="form-done" role="status">
          {result?.ok && !hasChanges && result.message}
        </span>
        {hasChanges && (
          <span className="form-unsaved">
            {editsRecord ? "Unsaved changes." : "Not sent yet."}{" "}
            <button
              type="button"
              className="button button-quiet"
              onClick={(event) => discard(event.currentTarget.form)}
            >
              Discard
            </button>
          </span>
        )}
      </div>
      {result?.ok === false && result.message && (
        <p className="notice notice-bad" role="alert">
          {result.message}
        </p>
      )}
      {result?.ok && result.links && <IssuedLinks links={result.links} />}
      {result?.ok && result.issued && <Copyable {...result.issued} />}
    </form>
  );
}

/** A form that is only its button. */
export function ActionButton(props: Omit<FormProps, "children" | "layout">): ReactNode {
  return <Form look="plain" {...props} layout="button" keepsText={false} />;
}

/** `seen` says how much of a record the user has seen, and not which record it is. */
function nameOf({ keptAs, submit, values = {} }: FormProps): string {
  const naming = Object.entries(values).filter(([name]) => name !== "seen");
  return keptAs ?? `${submit} ${new URLSearchParams(naming)}`;
}
