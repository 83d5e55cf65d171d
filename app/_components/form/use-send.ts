import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, useTransition } from "react";
import type { Fields } from "@/lib/service/input";
import type { FormEdits } from "./edits";
import { UNREACHABLE, type Failure, type FormAction, type FormResult } from "./result";
import { unfold } from "./use-control";

const REFUSALS = [409, 422];

export interface SendOptions {
  action: FormAction;
  /** Sent along with the fields, such as the id of what is being changed. */
  values?: Fields;
  /** Asked before anything is sent. */
  confirm?: string;
  clearOnSuccess?: boolean;
  /** Its fields show a record that others can change. The service takes them with `applyEdit`. */
  editsRecord?: boolean;
}

export interface Sending {
  result: FormResult | null;
  setResult: (result: FormResult | null) => void;
  isPending: boolean;
  submit: (form: HTMLFormElement, button: HTMLElement | null) => void;
}

export function useSend(options: SendOptions, edits: FormEdits | null): Sending {
  const { action, values, confirm, clearOnSuccess, editsRecord } = options;
  const router = useRouter();
  const isSending = useRef(false);
  const [isPending, startTransition] = useTransition();
  const [result, setResult] = useState<FormResult | null>(null);

  // The page has been drawn again, with the record as it was stored.
  useEffect(() => {
    if (editsRecord && !isPending) edits?.showSaved();
  }, [edits, editsRecord, isPending]);

  async function send(form: HTMLFormElement, fields: Fields): Promise<void> {
    const base: Fields = editsRecord && edits ? { base: JSON.stringify(edits.bases()) } : {};
    const sent = edits?.values();
    const outcome = await action({ ...fields, ...values, ...base }).catch(() => UNREACHABLE);
    isSending.current = false;
    if (!outcome.ok) return fail(form, outcome);
    setResult(outcome);
    if (sent) edits?.accept(sent, outcome.unsaved);
    if (clearOnSuccess) {
      form.reset();
      edits?.showSaved();
    }
    startTransition(() => (outcome.goTo ? router.push(outcome.goTo) : router.refresh()));
  }

  function fail(form: HTMLFormElement, failure: Failure): void {
    const isShownByField = pointAt(form, failure.theirs ?? failure.fields) && !failure.theirs;
    setResult(isShownByField ? { ...failure, message: "" } : failure);
    if (failure.theirs) edits?.dispute(failure.theirs);
    // The fault may lie in what someone else has changed, which the page does not show yet.
    const mayBeStale = failure.theirs || (editsRecord && REFUSALS.includes(failure.status));
    if (mayBeStale) startTransition(() => router.refresh());
  }

  function submit(form: HTMLFormElement, button: HTMLElement | null): void {
    if (isSending.current || isPending || (confirm && !window.confirm(confirm))) return;
    const entries = [...new FormData(form, button)].map(([name, value]) => [name, String(value)]);
    isSending.current = true;
    setResult(null);
    startTransition(() => send(form, Object.fromEntries(entries)));
  }

  return { result, setResult, isPending, submit };
}

/** Unfolds these fields and focuses the first. False if the form has none of them. */
function pointAt(form: HTMLFormElement, fields: Fields): boolean {
  const controls = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  const named = controls.filter((control) => Object.hasOwn(fields, control.name));
  named.forEach(unfold);
  const [first] = named;
  if (first?.type === "hidden") first.parentElement?.scrollIntoView({ block: "center" });
  first?.focus();
  return named.length > 0;
}
