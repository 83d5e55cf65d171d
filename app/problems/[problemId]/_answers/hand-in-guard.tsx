"use client";

import type { ReactNode } from "react";
import { heardOn, typedOn } from "@/app/_browser/answers/kept-answers";
import { HandInCheck } from "@/app/_components/exam/hand-in-check";
import { isOvertaken } from "@/lib/course/rules/drafts";
import { useProgress } from "../live-progress";
import { boxFor } from "./box";

/** Stops the Hand in button inside it from handing in other answers than those on the screen. */
export function HandInGuard({ children }: { children: ReactNode }): ReactNode {
  const { progress, update } = useProgress();

  async function wasOutOfDate(): Promise<boolean> {
    const [typed, heard] = [typedOn(progress.variantId), heardOn(progress.variantId)];
    const situation = { progress, isOpen: true, isExam: true };
    const shown = progress.parts.map((part) =>
      boxFor(part, { typed: typed?.boxes[part.id], heard: heard?.[part.id] }, situation),
    );
    const parts = (await update())?.parts ?? [];
    return parts.some(({ id, box }) =>
      shown.some((own) => own.part === id && isOvertaken(own, box)),
    );
  }

  return <HandInCheck value={wasOutOfDate}>{children}</HandInCheck>;
}
