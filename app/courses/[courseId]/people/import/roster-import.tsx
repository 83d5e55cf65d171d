"use client";

import { useRef, useState, type ReactNode } from "react";
import { postJson } from "@/app/_components/form/post-json";
import type { FormResult } from "@/app/_components/form/result";
import { RosterPreview } from "@/app/_components/roster/roster-preview";
import type { RosterDecision, RosterOutcome } from "@/lib/course/roster/import";
import type { RosterUpload, UploadPreview } from "@/lib/course/roster/upload";
import { OmittedRows, Reading } from "./reading";
import { SourceForm } from "./source-form";

const TIMEOUT_MS = 90_000;

export function RosterImport({ courseId }: { courseId: string }): ReactNode {
  const path = `/api/courses/${courseId}/uploads/roster`;
  // The upload is kept beside its preview, so that what is applied is what was shown.
  const [shown, setShown] = useState<{ upload: RosterUpload; reading: UploadPreview } | null>(null);
  const [isOutdated, setIsOutdated] = useState(false);
  const latest = useRef<RosterUpload | null>(null);

  function forget(): void {
    latest.current = null;
    setShown(null);
  }

  function outdate(): void {
    latest.current = null;
    setIsOutdated(true);
  }

  async function preview(upload: RosterUpload): Promise<FormResult> {
    latest.current = upload;
    const reply = await postJson<UploadPreview>(`${path}/preview`, upload, TIMEOUT_MS);
    if (!reply.ok) return reply;
    if (latest.current !== upload) return { ok: true };
    setShown({ upload, reading: reply.data });
    setIsOutdated(false);
    return { ok: true };
  }

  async function apply(decision: RosterDecision): Promise<FormResult> {
    const reply = await postJson<RosterOutcome>(path, { ...shown?.upload, decision }, TIMEOUT_MS);
    if (!reply.ok) return reply;
    const { added, changed, dropped } = reply.data;
    const outcome = `added=${added}&changed=${changed}&dropped=${dropped}`;
    return { ok: true, goTo: `/courses/${courseId}/people?${outcome}` };
  }

  return (
    <>
      <SourceForm preview={preview} onChange={forget} />
      <p className="screen-reader-only" role="status">
        {shown && `Students read: ${shown.reading.students}. The preview follows.`}
      </p>
      {shown && <Reading {...shown} readAgain={preview} onChange={outdate} />}
      {shown && isOutdated && <p className="notice">Read it again to see what would change.</p>}
      {shown && !isOutdated && <OmittedRows omitted={shown.reading.omitted} />}
      {shown && !isOutdated && shown.reading.students > 0 && (
        <RosterPreview
          key={shown.reading.preview.fingerprint}
          preview={shown.reading.preview}
          apply={apply}
        />
      )}
    </>
  );
}
