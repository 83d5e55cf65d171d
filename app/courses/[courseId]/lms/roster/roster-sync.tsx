"use client";

import { useState, type ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import { postJson } from "@/app/_components/form/post-json";
import type { FormResult } from "@/app/_components/form/result";
import { RosterPreview } from "@/app/_components/roster/roster-preview";
import type * as roster from "@/lib/course/roster/import";

// A large class comes in many pages.
const TIMEOUT_MS = 180_000;

export function RosterSync({ courseId }: { courseId: string }): ReactNode {
  const path = `/api/courses/${courseId}/lms/roster`;
  const [shown, setShown] = useState<roster.RosterPreview | null>(null);

  async function preview(): Promise<FormResult> {
    const reply = await postJson<roster.RosterPreview>(`${path}/preview`, {}, TIMEOUT_MS);
    setShown(reply.ok ? reply.data : null);
    return reply.ok ? { ok: true, message: "The preview follows." } : reply;
  }

  async function apply(decision: roster.RosterDecision): Promise<FormResult> {
    const reply = await postJson<roster.RosterOutcome>(path, { decision }, TIMEOUT_MS);
    if (!reply.ok) return reply;
    const { added, changed, dropped } = reply.data;
    const outcome = `added=${added}&changed=${changed}&dropped=${dropped}`;
    return { ok: true, goTo: `/courses/${courseId}/people?${outcome}` };
  }

  return (
    <>
      <ActionButton action={preview} submit="Read the roster" look={shown ? "plain" : "primary"} />
      {shown && <RosterPreview key={shown.fingerprint} preview={shown} apply={apply} />}
    </>
  );
}
