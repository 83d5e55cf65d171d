"use client";

import { useMemo, type ReactNode } from "react";
import { FormContext } from "./context";
import { FormEnd } from "./form-end";
import { useEdits, useHasChanges } from "./use-edits";
import { useSend, type SendOptions } from "./use-send";

export interface FormProps extends SendOptions {
  submit: string;
  /** Tells the button from others with the same words, for a screen reader. */
  submitLabel?: string;
  look?: "primary" | "plain" | "quiet" | "danger";
  /** A second button, which adds its `intent` to the fields. */
  alsoSubmit?: { text: string; intent: string };
  /** A form that fills a page has its buttons in a bar that stays in view. */
  layout?: "stack" | "row" | "button" | "page";
  /** False for a form that keeps its own state, or whose text must not stay on the device. */
  keepsText?: boolean;
  /** Tells its text from that of the page's other forms, where `values` will not do. */
  keptAs?: string;
  children?: ReactNode;
}

/** Sends its fields to an action. What was typed stays on the device until the server has it. */
export function Form(props: FormProps): ReactNode {
  const { layout = "stack", editsRecord = false, children } = props;
  const edits = useEdits(props.keepsText === false ? null : nameOf(props));
  const hasChanges = useHasChanges(edits);
  const { result, setResult, isPending, submit } = useSend(props, edits);
  const state = useMemo(
    () => ({ errors: result?.ok === false ? result.fields : {}, edits, editsRecord }),
    [result, edits, editsRecord],
  );

  function outdate(): void {
    if (!result?.ok || !(result.message || result.next)) return;
    setResult({ ...result, message: "", next: undefined });
  }

  function discard(form: HTMLFormElement | null): void {
    if (layout === "page" && !window.confirm("Discard all unsaved changes on this page?")) return;
    form?.reset();
    edits?.discard();
    edits?.showSaved();
    if (result?.ok) outdate();
    else setResult(null);
  }

  const end = <FormEnd form={props} {...{ result, isPending, hasChanges, discard }} />;
  return (
    <form
      className={`form form-${layout}`}
      method="post"
      noValidate
      // The browser would put back the values of an earlier visit, as if they had been typed.
      autoComplete={editsRecord ? "off" : undefined}
      onChange={outdate}
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget, event.nativeEvent.submitter);
      }}
    >
      <FormContext value={state}>{children}</FormContext>
      {layout === "page" ? <div className="save-bar">{end}</div> : end}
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
