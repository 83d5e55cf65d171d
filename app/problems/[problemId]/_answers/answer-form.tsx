"use client";

import { useState, useTransition, type ReactNode } from "react";
import { postJson, type Reply } from "@/app/_components/form/post-json";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import { VERDICT_NAMES } from "@/app/_components/problem/verdict";
import { count } from "@/lib/course/rules/words";
import type { WorksheetPart } from "@/lib/course/work/progress";
import type { Receipt } from "@/lib/course/work/submit";
import type { Worksheet } from "@/lib/course/work/worksheet";
import { useProgress } from "../live-progress";
import { AnswerBox } from "./answer-box";
import { useDraft } from "./use-draft";

export type Sheet = Pick<
  Worksheet,
  "id" | "variantId" | "decimal" | "printUnits" | "isOpen" | "hasAttempts" | "parts" | "draft"
>;

export function AnswerForm(props: Omit<Sheet, "parts" | "draft">): ReactNode {
  const { progress, fetchUpdate } = useProgress();
  const sheet = { ...props, parts: progress.parts, draft: progress.draft };
  const isHydrated = useHydrated();
  const draft = useDraft(sheet);
  const [reply, setReply] = useState<Reply<Receipt> | null>(null);
  const [isPending, startTransition] = useTransition();
  const openParts = sheet.parts.filter((part) => !part.isClosed);

  function textOf(part: WorksheetPart): string {
    return (part.isClosed ? undefined : draft.texts[part.id]) ?? part.latest?.text ?? "";
  }

  function edit(part: WorksheetPart, text: string): void {
    draft.edit(part.id, text);
    setReply(null);
  }

  async function submit(): Promise<void> {
    const answers = Object.fromEntries(openParts.map((part) => [part.id, textOf(part)]));
    const body = { variantId: sheet.variantId, answers };
    const outcome = await draft.saver.inTurn(() =>
      postJson<Receipt>(`/api/problems/${sheet.id}/submissions`, body),
    );
    if (!outcome.ok) return setReply(outcome);
    draft.saver.settle(answers);
    const showUpdate = await fetchUpdate();
    startTransition(() => {
      showUpdate();
      setReply(outcome);
      draft.forget(answers);
    });
  }

  return (
    <form
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        if (isPending) return;
        setReply(null);
        startTransition(submit);
      }}
    >
      <ol className="answers">
        {sheet.parts.map((part) => (
          <AnswerBox
            key={part.id}
            sheet={sheet}
            part={part}
            text={textOf(part)}
            isReady={isHydrated}
            error={reply?.ok === false ? reply.fields[`answers.${part.id}`] : undefined}
            onChange={(text) => edit(part, text)}
          />
        ))}
      </ol>
      <div className="answers-end">
        {sheet.isOpen && openParts.length > 0 && (
          <button
            className="button button-primary"
            aria-disabled={isPending}
            disabled={!isHydrated}
          >
            {isPending ? "Marking…" : "Submit answers"}
          </button>
        )}
        {sheet.isOpen && !reply && <p className="draft-status">{draft.status}</p>}
        <div role="status">{reply?.ok && <Summary receipt={reply.data} parts={sheet.parts} />}</div>
        {reply?.ok === false && (
          <p className="notice notice-bad" role="alert">
            {reply.message}
          </p>
        )}
      </div>
    </form>
  );
}

function Summary({ receipt, parts }: { receipt: Receipt; parts: WorksheetPart[] }): ReactNode {
  if (receipt.length === 0) return <p>There was nothing new to mark, so no attempt was used.</p>;
  const unread = receipt.filter(({ verdict }) => verdict === "invalid").length;
  const isHeld = receipt.some(({ verdict }) => verdict === "held");
  const correct = receipt.filter(({ verdict }) => verdict === "correct").length;
  const carried = receipt.filter(({ verdict }) => verdict === "carried").length;
  const repeats = receipt.filter((line) => !line.usedAttempt && line.verdict !== "invalid").length;
  return (
    <p>
      {isHeld
        ? `Stored ${count(receipt.length, "answer")}.`
        : `Stored: ${correct} of ${count(receipt.length, "answer")} correct.`}
      {carried > 0 && ` ${carried} carried an earlier error forward.`}
      {unread > 0 && ` ${unread} could not be read.`}
      {repeats > 0 && ` ${count(repeats, "repeated answer")} used no attempt.`}
      {receipt.map(({ part, verdict, message }) => (
        <span key={part} className="screen-reader-only">
          {" "}
          {parts.find(({ id }) => id === part)?.label}: {VERDICT_NAMES[verdict]}.{" "}
          {verdict !== "correct" && message}
        </span>
      ))}
    </p>
  );
}
