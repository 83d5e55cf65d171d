"use client";

import { use, useEffect, type ReactNode } from "react";
import { sendUnsent } from "@/app/_browser/answers/sender";
import { hasTooLong, nameProblems, sheetsWithUnsent } from "@/app/_browser/answers/unsent";
import { useHeldUpProblems } from "@/app/_browser/answers/unsent";
import { announceChange } from "@/app/_browser/keep-current";
import { useSecondsUntil } from "@/app/_browser/use-server-time";
import { ActionButton } from "../form/form";
import { UNREACHABLE, type FormResult } from "../form/result";
import { handInExam } from "./actions";
import { HandInCheck } from "./hand-in-check";

const WARNING_SECONDS = 300;

interface RunningExamProps {
  assignmentId: string;
  /** Both in milliseconds, by the server's clock. */
  endsAt: number;
  drawnAt: number;
}

export function RunningExam({ assignmentId, endsAt, drawnAt }: RunningExamProps): ReactNode {
  const seconds = useSecondsUntil(endsAt, drawnAt);
  const heldUp = useHeldUpProblems(assignmentId);
  const wasOutOfDate = use(HandInCheck);
  const isOver = seconds === 0;

  useEffect(() => {
    if (isOver) void sendUnsent();
  }, [isOver]);

  return (
    <div className={`notice notice-pinned exam-bar${heldUp ? " notice-bad" : ""}`}>
      <p className="exam-clock">
        <strong className="countdown" role="timer">
          {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")}
        </strong>{" "}
        left.{" "}
        <span role="alert">
          {isOver ? "Time is up." : seconds <= WARNING_SECONDS && "Under five minutes."}
        </span>
      </p>
      <p className="exam-promise" aria-live="polite">
        {promiseOf(heldUp, isOver)}
      </p>
      {!isOver && (
        <ActionButton
          action={() => handInWithDrafts(assignmentId, wasOutOfDate)}
          submit="Hand in"
          confirm="Hand in the whole exam now? You cannot change your answers afterwards."
        />
      )}
    </div>
  );
}

function promiseOf(heldUp: string, isOver: boolean): string {
  if (!heldUp) {
    return isOver ? "Your saved drafts count." : "Saved drafts are submitted when time is up.";
  }
  return isOver
    ? `Your saved drafts count. The server had not confirmed your last changes to ${heldUp}.`
    : `Not saved: your last changes to ${heldUp}. They count only if the server gets them in time.`;
}

async function handInWithDrafts(
  assignmentId: string,
  wasOutOfDate: () => Promise<boolean>,
): Promise<FormResult> {
  if (await wasOutOfDate()) {
    const cause =
      "an answer had been changed on another device. Check your answers, and hand in again.";
    return { ...UNREACHABLE, message: `Not handed in: ${cause}` };
  }
  await sendUnsent();
  const unsent = sheetsWithUnsent(assignmentId);
  if (unsent.length > 0) {
    const tooLong = nameProblems(unsent.filter(hasTooLong));
    const cause = tooLong
      ? `an answer to ${tooLong} is too long to be saved. Shorten it.`
      : `your last changes to ${nameProblems(unsent)} had not reached the server. Try again.`;
    return { ...UNREACHABLE, message: `Not handed in: ${cause}` };
  }
  const result = await handInExam({ assignmentId });
  announceChange();
  return result;
}
