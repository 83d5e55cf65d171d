"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { handInExam } from "./actions";
import { ActionButton } from "../form/form";
import { UNREACHABLE } from "../form/result";
import { savePendingDrafts } from "./pending-drafts";

const WARNING_SECONDS = 300;
const LAST_SECONDS = 10;
const UNSAVED = {
  ...UNREACHABLE,
  message: "Not handed in: your latest answers have not reached the server yet. Try again.",
};

/** Counts down from the server's figure, so the device's clock may be set to anything. */
export function Countdown({ msLeft }: { msLeft: number }): ReactNode {
  const router = useRouter();
  const [seconds, setSeconds] = useState(Math.ceil(msLeft / 1000));

  useEffect(() => {
    const end = Date.now() + msLeft;
    const timer = setInterval(() => {
      const left = Math.ceil((end - Date.now()) / 1000);
      setSeconds(Math.max(0, left));
      // A draft normally waits for a pause in typing, and there is no time left for one.
      if (left <= LAST_SECONDS) void savePendingDrafts();
      if (left >= 0) return;
      clearInterval(timer);
      router.refresh();
    }, 500);
    return (): void => clearInterval(timer);
  }, [msLeft, router]);

  return (
    <p>
      <strong className="countdown" role="timer">
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")}
      </strong>{" "}
      left. <span role="alert">{seconds <= WARNING_SECONDS && "Under five minutes remain."}</span>{" "}
      Your drafts are submitted when time is up.
    </p>
  );
}

export function HandInButton({ assignmentId }: { assignmentId: string }): ReactNode {
  return (
    <ActionButton
      action={async (fields) => ((await savePendingDrafts()) ? handInExam(fields) : UNSAVED)}
      values={{ assignmentId }}
      submit="Hand in"
      confirm="Hand in the whole exam now? You cannot change your answers afterwards."
    />
  );
}
