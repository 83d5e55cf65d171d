"use client";

import { useState, type ReactNode } from "react";
import { keepFate, type SheetAddress } from "@/app/_browser/answers/kept-answers";
import { isTooLong, sheetOf } from "@/app/_browser/answers/sender";
import { useIsStuck } from "@/app/_browser/answers/unsent";
import { announceChange } from "@/app/_browser/keep-current";
import { useHasPassed } from "@/app/_browser/use-server-time";
import { postJson, type Reply } from "@/app/_components/form/post-json";
import { UNREACHABLE } from "@/app/_components/form/result";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import type { AssignmentHeading } from "@/lib/course/assignments/heading";
import type { Receipt } from "@/lib/course/work/submit";
import type { Worksheet } from "@/lib/course/work/worksheet";
import { useProgress } from "../live-progress";
import { AnswerBox } from "./answer-box";
import type { Box } from "./box";
import { OldNumbersNote } from "./old-numbers-note";
import { ReceiptSummary } from "./receipt-summary";
import { isAtStake, lossWarning } from "./stakes";
import { useBoxes } from "./use-boxes";

export interface Sheet extends Pick<
  Worksheet,
  "decimal" | "printUnits" | "isOpen" | "closesAt" | "hasAttempts"
> {
  address: SheetAddress;
  /** A try by staff behaves as practice does. */
  kind: AssignmentHeading["kind"];
}

export function AnswerForm(sheet: Sheet): ReactNode {
  const { problemId, variantId } = sheet.address;
  const { progress, update } = useProgress();
  const isHydrated = useHydrated();
  const hasClosed = useHasPassed(sheet.closesAt);
  const isOpen = sheet.isOpen && !hasClosed;
  const { boxOf, type } = useBoxes(sheet, isOpen);
  const [reply, setReply] = useState<Reply<Receipt> | null>(null);
  const [isPending, setIsPending] = useState(false);
  const openBoxes = progress.parts.map(boxOf).filter((box) => !box.isLocked);

  async function submit(): Promise<Reply<Receipt> | null> {
    const changed = progress.parts.filter((part) => isNewAnswer(boxOf(part)));
    if (changed.some(isAtStake)) {
      // Penalties grow by the day, and this page may be older than that.
      const parts = (await update())?.parts;
      if (!parts) return UNREACHABLE;
      const warning = lossWarning(parts.filter((part) => changed.some(({ id }) => id === part.id)));
      if (warning && !window.confirm(warning)) return null;
    }
    const boxes = openBoxes.filter((box) => box.text !== "" || box.stage !== "submitted");
    const path = `/api/problems/${problemId}/submissions`;
    const outcome = await postJson<Receipt>(path, sheetOf(variantId, boxes));
    if (outcome.ok) {
      for (const box of boxes) keepFate(variantId, box, "submitted");
      announceChange();
    }
    if (outcome.ok || outcome.status === 409) await update();
    return outcome;
  }

  return (
    <form
      method="post"
      onSubmit={async (event) => {
        event.preventDefault();
        if (isPending) return;
        setReply(null);
        setIsPending(true);
        setReply(await submit());
        setIsPending(false);
      }}
    >
      <OldNumbersNote sheet={sheet} />
      <ol className="answers">
        {progress.parts.map((part) => (
          <AnswerBox
            key={part.id}
            {...{ sheet, part, isOpen }}
            box={boxOf(part)}
            isReady={isHydrated}
            onChange={(text) => {
              type(part, text);
              setReply(null);
            }}
          />
        ))}
      </ol>
      <div className="answers-end">
        {openBoxes.length > 0 && (
          <button
            className="button button-primary"
            aria-disabled={isPending}
            disabled={!isHydrated}
          >
            {isPending ? "Marking…" : "Submit answers"}
          </button>
        )}
        {isOpen && !reply && (
          <p className="draft-status">
            {isHydrated && <DraftStatus boxes={openBoxes} kind={sheet.kind} />}
          </p>
        )}
        {sheet.isOpen && hasClosed && <p className="draft-status">Answers are no longer taken.</p>}
        <div role="status">
          {reply?.ok && <ReceiptSummary receipt={reply.data} parts={progress.parts} />}
        </div>
        {reply?.ok === false && (
          <p className="notice notice-bad" role="alert">
            {reply.message}
          </p>
        )}
      </div>
    </form>
  );
}

function isNewAnswer({ text, stage, isLocked }: Box): boolean {
  return !isLocked && stage !== "submitted" && text.trim() !== "";
}

function DraftStatus({ boxes, kind }: { boxes: Box[]; kind: Sheet["kind"] }): ReactNode {
  const isStuck = useIsStuck();
  const has = (stage: Box["stage"]): boolean => boxes.some((box) => box.stage === stage);
  if (boxes.some(({ text }) => isTooLong(text))) return "Not saved: an answer is too long.";
  if (has("unsent") && isStuck) return "Draft kept on this device only.";
  if (has("unsent")) return "Saving your draft…";
  if (!has("saved")) return null;
  return (
    <>
      <span>Draft saved.</span> {kind === "homework" && "It does not count until you submit it."}
    </>
  );
}
