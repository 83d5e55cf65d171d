// A class at the end of a term: ten assignments of three problems, each answered twice.
import { randomUUID } from "node:crypto";
import { submitAnswers } from "@/lib/course/work/submit";
import { db } from "@/lib/db/client";
import { openAssignment, sampleClass } from "./class";
import { openDesks } from "./desks";
import { inParallel } from "./timings";

const ASSIGNMENTS = 10;
const COPIERS = 0.01;

export type Term = Awaited<ReturnType<typeof sampleTerm>>;

export async function sampleTerm(size: number) {
  const course = await sampleClass(size);
  const first = await openAssignment(course);
  const desks = await openDesks(course.students, first.problemIds);
  await inParallel([...desks.entries()], async ([index, desk]) => {
    const { student, problemId, variantId, tries } = desk;
    const isCopier = index % size >= Math.floor(size * (1 - COPIERS));
    const sheets = isCopier
      ? [desks[index - Math.ceil(size / 2)]!.tries[2]!]
      : [tries[0]!, tries[1 + (index % 2)]!];
    for (const { answers } of sheets) {
      await submitAnswers(student, problemId, { variantId, answers });
    }
  });
  for (let count = 1; count < ASSIGNMENTS; count++) {
    const { problemIds } = await openAssignment(course);
    for (const [index, id] of problemIds.entries()) await copyWork(first.problemIds[index]!, id);
  }
  await db().$executeRaw`VACUUM ANALYZE`;
  return { ...course, ...first };
}

/** Many times quicker than marking it all again. */
async function copyWork(from: string, to: string) {
  const salt = randomUUID();
  await db().$executeRaw`
    WITH variant AS (
      INSERT INTO "Variant" SELECT copy.* FROM "Variant" v, jsonb_populate_record(v,
        jsonb_build_object('id', md5(${salt} || v.id), 'problemId', ${to}::text)) copy
      WHERE v."problemId" = ${from}::uuid),
    sent AS (
      SELECT s.* FROM "Submission" s JOIN "Variant" v ON v.id = s."variantId"
      WHERE v."problemId" = ${from}::uuid),
    submission AS (
      INSERT INTO "Submission" SELECT copy.* FROM sent JOIN "Submission" s USING (id),
        jsonb_populate_record(s, jsonb_build_object(
          'id', md5(${salt} || s.id), 'variantId', md5(${salt} || s."variantId"))) copy)
    INSERT INTO "Answer" SELECT copy.* FROM sent JOIN "Answer" a ON a."submissionId" = sent.id,
      jsonb_populate_record(a, jsonb_build_object('submissionId', md5(${salt} || sent.id))) copy`;
}
