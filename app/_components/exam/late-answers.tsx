"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { heardOn, typedSheets } from "@/app/_browser/answers/kept-answers";
import { nameProblems } from "@/app/_browser/answers/unsent";
import { subscribeToKept } from "@/app/_browser/device-store";

function refusedProblems(assignmentId: string): string {
  const refused = typedSheets().filter(
    (sheet) =>
      sheet.assignmentId === assignmentId &&
      Object.values(heardOn(sheet.variantId) ?? {}).some(({ refusal }) => refusal),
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
      This device was still sending changes to {problems} when your exam ended. What counts is shown
      in the boxes, with anything that came too late beneath them.
    </p>
  );
}
