import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { fillLmsExport, likelySource, pairRows, type Filling } from "@/lib/lms/grades/fill";
import type { LmsColumn, LmsName } from "@/lib/lms/grades/lms-export";
import type { Omission, SheetColumn } from "@/lib/lms/grades/sheet";
import { readUploadedGradebook } from "@/lib/lms/uploads";
import { InputError, RefusedError } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import { enterCourse } from "../access";
import { filenameOf } from "../filename";
import { studentsOf } from "../people/members";
import { gradeSheetOf } from "./lms-exports";

const uploadSchema = z.object(
  {
    file: z.base64("Choose a file."),
    /** The id of a source, under the index of each column to fill. Without it nothing is made. */
    sources: z.record(z.string(), z.string()).optional(),
  },
  "Choose a file.",
);

export interface FilledUpload {
  lms: LmsName;
  /** Each with the id of the source that has its title, or an empty one. */
  columns: (LmsColumn & { likelySource: string })[];
  matched: number;
  unmatched: Omission[];
  strangers: string[];
  file: { filename: string; csv: string } | null;
}

/** Reads an LMS's own export of its gradebook, and fills in the chosen columns. Stores nothing. */
export async function fillUpload(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<FilledUpload> {
  const access = await enterCourse(actor, courseId, "oversee");
  const { file, sources } = parseInput(uploadSchema, input);
  const upload = await readUploadedGradebook(actor.id, Buffer.from(file, "base64"));
  if (!upload) {
    throw new RefusedError(
      "This is not a gradebook as Canvas, Moodle, Blackboard or Brightspace exports it.",
    );
  }
  if (upload.columns.length === 0) {
    throw new RefusedError(
      `The file has no column for scores. Make one in ${upload.lms}, and export again.`,
    );
  }

  const students = await studentsOf(access);
  const sheet = await gradeSheetOf(access, sources ? students : []);
  const { pairs, unmatched, strangers } = pairRows(upload, students);
  const reading = {
    lms: upload.lms,
    columns: upload.columns.map((column) => ({
      ...column,
      likelySource: likelySource(column, sheet.columns)?.id ?? "",
    })),
    matched: pairs.length,
    unmatched,
    strangers,
  };
  if (!sources) return { ...reading, file: null };

  if (pairs.length === 0) throw new RefusedError("No row of the file is one of your students.");
  const fillings = fillingsOf(upload.columns, sheet.columns, sources);
  const csv = await fillLmsExport(upload, pairRows(upload, sheet.students).pairs, fillings);
  const filename = filenameOf([access.course.code, "grades", upload.lms.toLowerCase()], "csv");
  return { ...reading, file: { filename, csv } };
}

function fillingsOf(
  columns: LmsColumn[],
  sources: SheetColumn[],
  chosen: Record<string, string>,
): Filling[] {
  const fillings = columns
    .filter(({ index }) => chosen[index])
    .map((column) => {
      const source = sources.findIndex(({ id }) => id === chosen[column.index]);
      if (source === -1) throw new InputError({ [column.index]: "Choose one of the list." });
      return { column, source };
    });
  if (fillings.length === 0) throw new RefusedError("Choose what goes into at least one column.");
  return fillings;
}
