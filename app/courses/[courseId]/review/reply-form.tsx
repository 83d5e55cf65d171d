"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
import { Checkbox, TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { FormAction } from "@/app/_components/form/result";
import { useKeptFields, useScoreDraft } from "@/app/_components/review/use-kept-fields";
import type { QueueFilter } from "@/lib/course/review/queue";
import { loweringOf } from "@/lib/course/review/reply-rule";
import { formatEarned, formatPoints } from "@/lib/course/rules/score-text";
import type { ScoreView } from "@/lib/course/work/history";
import { replyToRequest } from "./actions";
import { Key } from "./keyboard-area";

interface ReplyFormProps {
  requestId: string;
  filter: QueueFilter;
  seen: number;
  /** The score that the points would set. */
  score: ScoreView;
  isWholeProblem: boolean;
}

export function ReplyForm(props: ReplyFormProps): ReactNode {
  const { requestId, filter, seen, score, isWholeProblem } = props;
  const router = useRouter();
  const reply = useRef<HTMLTextAreaElement>(null);
  const draft = useScoreDraft(draftName(requestId), seen, replyToRequest);
  const possible = formatPoints(score.possible);
  const takesPoints = possible !== "0";
  const points = Number.parseFloat((draft.kept?.points ?? "").replace(",", "."));
  const lowering = points >= 0 ? loweringOf(points, score) : null;
  const isBegun = draft.kept !== null;
  useEffect(() => (isBegun ? nameInAddress(requestId) : undefined), [isBegun, requestId]);

  const send: FormAction = async (fields) => {
    const result = await draft.send({ ...fields, lowers: (fields.lowers && lowering) ?? "" });
    // A newer answer may have raised the score since this page was drawn.
    if (!result.ok && result.fields.lowers) router.refresh();
    return result;
  };

  function giveFullMarks(): void {
    draft.change({ points: possible });
    reply.current?.focus();
  }

  return (
    <Form action={send} values={{ ...filter, requestId }} submit="Send and go on" keepsText={false}>
      <div className={takesPoints ? "reply-fields" : undefined}>
        {takesPoints && (
          <div>
            <TextField
              {...draft.bind("points")}
              label={`Points${isWholeProblem ? " for the whole problem" : ""}, of ${possible}`}
              inputMode="decimal"
              autoComplete="off"
              aria-keyshortcuts="p"
              hint={
                <>
                  <Key name="p" />
                  Empty leaves {formatEarned(score)}.
                </>
              }
            />
            {!isWholeProblem && (
              <button
                type="button"
                className="button button-quiet"
                aria-keyshortcuts="f"
                onClick={giveFullMarks}
              >
                <Key name="f" />
                Full marks
              </button>
            )}
          </div>
        )}
        <TextArea
          {...draft.bind("reply")}
          ref={reply}
          label="Reply"
          rows={3}
          aria-keyshortcuts="r"
          hint={
            <>
              <Key name="r" />
              Shown to the student. Ctrl+Enter sends it, and Esc leaves the box.
            </>
          }
        />
      </div>
      {lowering && (
        <div key={lowering} className="notice lowering" role="status">
          <Checkbox
            name="lowers"
            label={`Lower their score ${lowering}`}
            hint="These points are less than they have now. Tick this if you mean it."
          />
        </div>
      )}
    </Form>
  );
}

interface UnsentReplyProps {
  requestId: string;
  sent: { text: string; author: string };
  isOwnReply: boolean;
}

/** What was typed for a request that has been answered meanwhile. */
export function UnsentReply({ requestId, sent, isOwnReply }: UnsentReplyProps): ReactNode {
  const { kept, replace } = useKeptFields(draftName(requestId));
  const text = kept?.reply?.trim();
  // Their own reply in the same words did arrive, and only the word of that was lost.
  if (!text || (isOwnReply && text === sent.text)) return null;
  return (
    <div ref={bringIntoView} className="notice notice-bad notice-row" role="alert">
      <p>
        {sent.author} replied first, so your own reply was not sent: <q>{text}</q>
        {kept?.points && ` Points: ${kept.points}.`} To change the score, open all their work.
      </p>
      <button type="button" className="button button-plain" onClick={() => replace(null)}>
        Discard
      </button>
    </div>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

function draftName(requestId: string): string {
  return `reply.${requestId}`;
}

/** An address that names no request opens the oldest, which is another after a reply. */
function nameInAddress(requestId: string): void {
  const query = new URLSearchParams(location.search);
  if (query.get("request") === requestId) return;
  query.set("request", requestId);
  history.replaceState(null, "", `?${query}`);
}
