"use client";

import { useRouter } from "next/navigation";
import { createContext, useRef, useState, useTransition, type ReactNode } from "react";
import type { Fields } from "@/lib/service/input";
import { Copyable } from "./copyable";
import { IssuedLinks } from "./issued-links";
import { UNREACHABLE, type Failure, type FormAction, type FormResult } from "./result";
import { useHydrated } from "./use-hydrated";

export const FieldErrors = createContext<Fields>({});

export interface FormProps {
  action: FormAction;
  /** Sent along with the fields, such as the id of what is being changed. */
  values?: Fields;
  submit: string;
  /** Tells the button from others with the same words, for a screen reader. */
  submitLabel?: string;
  look?: "primary" | "plain" | "quiet" | "danger";
  layout?: "stack" | "row" | "button";
  /** Asked before anything is sent. */
  confirm?: string;
  clearOnSuccess?: boolean;
  children?: ReactNode;
}

/** Sends its fields to an action. Whatever goes wrong, what was typed stays. */
export function Form(props: FormProps): ReactNode {
  const { action, values, look = "primary", layout = "stack", confirm, children } = props;
  const router = useRouter();
  const isHydrated = useHydrated();
  const isSending = useRef(false);
  const [isPending, startTransition] = useTransition();
  const [result, setResult] = useState<FormResult | null>(null);

  async function send(form: HTMLFormElement): Promise<void> {
    const outcome = await action({ ...fieldsOf(form), ...values }).catch(() => UNREACHABLE);
    isSending.current = false;
    if (!outcome.ok) return setResult(pointAtFault(form, outcome));
    setResult(outcome);
    if (props.clearOnSuccess) form.reset();
    startTransition(() => (outcome.goTo ? router.push(outcome.goTo) : router.refresh()));
  }

  return (
    <form
      className={`form form-${layout}`}
      method="post"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (isSending.current || isPending || (confirm && !window.confirm(confirm))) return;
        const form = event.currentTarget;
        isSending.current = true;
        setResult(null);
        startTransition(() => send(form));
      }}
    >
      <FieldErrors value={result?.ok === false ? result.fields : {}}>{children}</FieldErrors>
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
          {result?.ok && result.message}
        </span>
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
  return <Form look="plain" {...props} layout="button" />;
}

function fieldsOf(form: HTMLFormElement): Fields {
  return Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}

/** Focuses the first field at fault. A message with no field to stand by stays with the form. */
function pointAtFault(form: HTMLFormElement, failure: Failure): Failure {
  const controls = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  const first = controls.find((control) => Object.hasOwn(failure.fields, control.name));
  if (!first) return failure;
  first.closest("details")?.setAttribute("open", "");
  first.focus();
  return { ...failure, message: "" };
}
