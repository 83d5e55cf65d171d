"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { refusedOn, typedSheets } from "@/app/_browser/answers/kept-answers";
import { nameProblems } from "@/app/_browser/answers/unsent";
import { subscribeToKept } from "@/app/_browser/device-store";

function refusedProblems(assignmentId: string): string {
  const refused = typedSheets().filter(
    (sheet) => sheet.assignmentId === assignmentId && refusedOn(sheet).length > 0,
  );
  return nameProblems(refused);
}

/** Only the device knows of text that it was too late in sending. */
export function LateAnswers({ assignmentId }: { assignmentId: string }): ReactNode {
  const problems = useSyncExternalStore(
    subscribeToKept,
    () => refusedProblems(assignmentId),
    () => "",
  );
  if (!problems) return null;
  return (
    <p className="notice notice-bad">
      This device was still sending changes to {problems} when your exam ended. Anything that came
      too late is shown beneath its box, and does not count.
    </p>
  );
}
