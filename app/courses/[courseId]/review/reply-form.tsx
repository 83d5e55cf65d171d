"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { FormAction } from "@/app/_components/form/result";
import type { Fields } from "@/lib/service/input";
import { replyToRequest } from "./actions";
import { Key } from "./keyboard-area";

interface ReplyFormProps {
  values: Fields & { requestId: string };
  earned: string;
  possible: string;
}

export function ReplyForm({ values, earned, possible }: ReplyFormProps): ReactNode {
  const reply = useRef<HTMLTextAreaElement>(null);
  const points = useRef<HTMLInputElement>(null);
  // An unsent reply is kept in the tab, through a reload or a look at another request.
  const draftKey = `hookwork-reply-${values.requestId}`;
  useEffect(() => {
    if (reply.current) reply.current.value ||= sessionStorage.getItem(draftKey) ?? "";
  }, [draftKey]);

  const send: FormAction = async (fields) => {
    const result = await replyToRequest(fields);
    if (result.ok) sessionStorage.removeItem(draftKey);
    return result;
  };

  function giveFullMarks(): void {
    if (points.current) points.current.value = possible;
    reply.current?.focus();
  }

  return (
    <Form action={send} values={values} submit="Send and go on">
      <div className="reply-fields">
        <div>
          <TextField
            ref={points}
            name="points"
            label={`Points, of ${possible}`}
            inputMode="decimal"
            autoComplete="off"
            aria-keyshortcuts="p"
            hint={
              <>
                <Key name="p" />
                Empty leaves {earned}.
              </>
            }
          />
          <button
            type="button"
            className="button button-quiet"
            aria-keyshortcuts="f"
            onClick={giveFullMarks}
          >
            <Key name="f" />
            Full marks
          </button>
        </div>
        <TextArea
          ref={reply}
          name="reply"
          label="Reply"
          rows={3}
          aria-keyshortcuts="r"
          onChange={(event) => sessionStorage.setItem(draftKey, event.target.value)}
          hint={
            <>
              <Key name="r" />
              Shown to the student. Ctrl+Enter sends it, and Esc leaves the box.
            </>
          }
        />
      </div>
    </Form>
  );
}
