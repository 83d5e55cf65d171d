"use client";

import { useRouter } from "next/navigation";
import { useState, useTransition, type ReactNode } from "react";
import { postJson, type Reply } from "@/app/_components/form/post-json";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import { VERDICT_NAMES } from "@/app/_components/problem/verdict";
import { count } from "@/app/_components/words";
import type { Receipt } from "@/lib/course/work/submit";
import type { Worksheet, WorksheetPart } from "@/lib/course/work/worksheet";
import { AnswerBox } from "./answer-box";
import { useDraft } from "./use-draft";

export type Sheet = Pick<
  Worksheet,
  "id" | "variantId" | "decimal" | "printUnits" | "isOpen" | "parts"
>;

export function AnswerForm(sheet: Sheet): ReactNode {
  const router = useRouter();
  const isHydrated = useHydrated();
  const [draft, updateDraft] = useDraft(sheet.variantId);
  const [reply, setReply] = useState<Reply<Receipt> | null>(null);
  const [isPending, startTransition] = useTransition();
  const openParts = sheet.parts.filter((part) => !part.isClosed);

  function textOf(part: WorksheetPart): string {
    return (part.isClosed ? undefined : draft[part.id]) ?? part.latest?.text ?? "";
  }

  async function submit(): Promise<void> {
    const answers = Object.fromEntries(openParts.map((part) => [part.id, textOf(part)]));
    const body = { variantId: sheet.variantId, answers };
    const outcome = await postJson<Receipt>(`/api/problems/${sheet.id}/submissions`, body);
    if (!outcome.ok) return setReply(outcome);
    startTransition(() => {
      router.refresh();
      setReply(outcome);
      // Only what was sent leaves the draft: more may have been typed since.
      updateDraft((current) =>
        Object.fromEntries(Object.entries(current).filter(([id, text]) => text !== answers[id])),
      );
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
            onChange={(text) => updateDraft((current) => ({ ...current, [part.id]: text }))}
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
  const correct = receipt.filter(({ verdict }) => verdict === "correct").length;
  const repeats = receipt.filter((line) => !line.usedAttempt && line.verdict !== "invalid").length;
  return (
    <p>
      Stored: {correct} of {count(receipt.length, "answer")} correct.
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
