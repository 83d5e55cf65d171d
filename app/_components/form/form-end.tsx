import { useEffect, useRef, type ReactNode } from "react";
import { Link } from "../link";
import { Copyable } from "./copyable";
import type { FormProps } from "./form";
import { IssuedLinks } from "./issued-links";
import type { FormResult } from "./result";
import { useHydrated } from "./use-hydrated";

interface FormEndProps {
  form: FormProps;
  result: FormResult | null;
  isPending: boolean;
  hasChanges: boolean;
  discard: (form: HTMLFormElement | null) => void;
}

/** A form's buttons, whether it has changes, and what came of sending it. */
export function FormEnd({ form, result, isPending, hasChanges, discard }: FormEndProps): ReactNode {
  const { look = "primary", alsoSubmit } = form;
  const isHydrated = useHydrated();
  const button = { "aria-disabled": isPending, disabled: !isHydrated };
  const done = result?.ok && !hasChanges && result.message;
  // The user has taken the other person's values, and has nothing left to save.
  const theirs = result?.ok === false ? result.theirs : undefined;
  const isSettled = form.editsRecord && !hasChanges && Object.keys(theirs ?? {}).length > 0;
  // A form that edits a record shows the field in dispute instead.
  const comesIntoView = !isPending && !form.editsRecord;
  const isIdle = isHydrated && !hasChanges && !done;
  return (
    <>
      <div className="form-end">
        <button className={`button button-${look}`} aria-label={form.submitLabel} {...button}>
          {form.submit}
        </button>
        {alsoSubmit && (
          <button
            className="button button-primary"
            name="intent"
            value={alsoSubmit.intent}
            {...button}
          >
            {alsoSubmit.text}
          </button>
        )}
        <span className="form-done" role="status">
          {done}
        </span>
        {isIdle && form.layout === "page" && <span className="muted">No changes to save.</span>}
        {hasChanges && (
          <span className="form-unsaved">
            {form.editsRecord ? "Unsaved changes." : "Not sent yet."}{" "}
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
      {result && !isSettled && <Outcome result={result} comesIntoView={comesIntoView} />}
    </>
  );
}

function Refusal({
  message,
  comesIntoView,
}: {
  message: string;
  comesIntoView: boolean;
}): ReactNode {
  const notice = useRef<HTMLParagraphElement>(null);
  // It comes below the button, and the page that is drawn again may push it further down.
  useEffect(() => {
    if (comesIntoView) notice.current?.scrollIntoView({ block: "nearest" });
  }, [comesIntoView]);
  return (
    <p ref={notice} className="notice notice-bad" role="alert">
      {message}
    </p>
  );
}

function Outcome({
  result,
  comesIntoView,
}: {
  result: FormResult;
  comesIntoView: boolean;
}): ReactNode {
  if (!result.ok)
    return result.message && <Refusal message={result.message} comesIntoView={comesIntoView} />;
  return (
    <>
      {result.links && <IssuedLinks links={result.links} />}
      {result.issued && <Copyable {...result.issued} />}
      {result.next && (
        <div className="notice form-next" role="alert">
          <p>{result.next.note}</p>
          <ul>
            {result.next.steps.map(({ href, text }) => (
              <li key={href}>
                <Link href={href}>{text}</Link>
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
