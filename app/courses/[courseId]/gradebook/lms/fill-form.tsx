"use client";

import { useRef, useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { postJson } from "@/app/_components/form/post-json";
import type { FormResult } from "@/app/_components/form/result";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import type { FilledUpload } from "@/lib/course/grades/lms-upload";
import { count } from "@/lib/course/rules/words";
import type { SheetColumn } from "@/lib/lms/grades/sheet";
import { MAX_TABLE_BYTES, TOO_LARGE } from "@/lib/lms/table/limits";
import type { Fields } from "@/lib/service/input";
import { Matching } from "./matching";

/** Nothing is stored on the server, so the file is kept here and sent again to be filled in. */
type Upload = { file: string; reading: FilledUpload } | { fault: string } | "reading" | null;

export function FillForm(props: { courseId: string; sources: SheetColumn[] }): ReactNode {
  const path = `/api/courses/${props.courseId}/uploads/grades`;
  const isHydrated = useHydrated();
  const latest = useRef<File>(undefined);
  const [upload, setUpload] = useState<Upload>(null);

  async function choose(chosen: File | undefined): Promise<void> {
    latest.current = chosen;
    if (!chosen) return setUpload(null);
    setUpload("reading");
    const outcome = await read(path, chosen);
    if (latest.current === chosen) setUpload(outcome);
  }

  return (
    <div className="form-stack">
      <p>
        Make the columns in Canvas, Moodle, Blackboard or Brightspace, export its gradebook, and
        choose that file here. You get it back with the scores in, ready to import.
      </p>
      <TextField
        name="file"
        label="The LMS’s export"
        type="file"
        disabled={!isHydrated}
        onChange={(event) => void choose(event.target.files?.[0])}
      />
      {upload === "reading" ? (
        <p role="status">Reading the file…</p>
      ) : upload && "fault" in upload ? (
        <p className="notice notice-bad" role="alert">
          {upload.fault}
        </p>
      ) : (
        upload && <Columns path={path} sources={props.sources} {...upload} />
      )}
    </div>
  );
}

interface ColumnsProps {
  path: string;
  sources: SheetColumn[];
  file: string;
  reading: FilledUpload;
}

function Columns({ path, sources, file, reading }: ColumnsProps): ReactNode {
  const { lms, columns, matched, unmatched, strangers } = reading;
  const options = sources.map(
    ({ id, title, points }) => [id, `${title} (${count(points, "point")})`] as const,
  );

  async function fill(chosen: Fields): Promise<FormResult> {
    const reply = await postJson<FilledUpload>(path, { file, sources: chosen });
    if (!reply.ok) return reply;
    if (reply.data.file) save(reply.data.file);
    return { ok: true, message: "Downloaded." };
  }

  return (
    <Form action={fill} keepsText={false} submit={`Download the filled file for ${lms}`}>
      <Matching matched={matched} unmatched={unmatched} strangers={strangers} />
      {columns.map(({ index, title, points, likelySource }) => (
        <SelectField
          key={index}
          name={String(index)}
          label={`${lms}’s “${title}” takes`}
          defaultValue={likelySource}
          options={[["", "Nothing: leave it alone"], ...options]}
          hint={
            points === null
              ? `Give it the same points in ${lms} as here.`
              : `Scaled to ${count(points, "point")}.`
          }
        />
      ))}
    </Form>
  );
}

async function read(path: string, chosen: File): Promise<Upload> {
  if (chosen.size > MAX_TABLE_BYTES) return { fault: TOO_LARGE };
  const file = await base64Of(chosen);
  if (!file) return { fault: "The file is empty, or could not be opened." };
  const reply = await postJson<FilledUpload>(path, { file });
  return reply.ok ? { file, reading: reply.data } : { fault: reply.message };
}

function base64Of(file: File): Promise<string | undefined> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = (): void => resolve(String(reader.result).split(";base64,")[1]);
    reader.readAsDataURL(file);
  });
}

function save({ filename, csv }: { filename: string; csv: string }): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
  link.download = filename;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
