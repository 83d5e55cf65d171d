import { parse } from "csv-parse/sync";
import pg from "pg";
import { beforeAll, expect, it, vi } from "vitest";
import { exportGradebook, exportWorkbook } from "@/lib/course/grades/exports";
import { readGradebook } from "@/lib/course/grades/gradebook";
import { exportForLms } from "@/lib/course/grades/lms-exports";
import { matchingAnswers } from "@/lib/course/insight/matches";
import { assignmentInsight } from "@/lib/course/insight/overview";
import { db } from "@/lib/db/client";
import { AFTER, at, DURING, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

/** Student n has n % 5 of the flywheel's four parts right, in each of four problems. */
async function classOf(size: number) {
  const course = await sampleCourse();
  const { courseId, student } = course;
  const templates = Array(4).fill("flywheel");
  const { assignmentId, problemIds } = await sampleHomework(course, { templates });
  for (const problemId of problemIds) await sitDown(student, problemId);
  await db().member.update({ where: { id: student.memberId }, data: { removedAt: DURING } });
  const parts = Object.keys((await sitDown(course.ta, problemIds[0]!)).right);
  await db().$executeRaw`
    WITH members AS (
      INSERT INTO "Member" (id, "courseId", role, name, username)
      SELECT gen_random_uuid(), ${courseId}::uuid, 'student', 'Sample ' || n, n
      FROM generate_series(1, ${size}::int) n
      RETURNING id, username
    ), variants AS (
      INSERT INTO "Variant" (id, "memberId", seed,
        "problemId", "isTrial", round, "versionId", units, shown, choices, "openedAt")
      SELECT gen_random_uuid(), m.id, m.username,
        "problemId", "isTrial", round, "versionId", units, shown, choices, "openedAt"
      FROM members m, "Variant" WHERE "memberId" = ${student.memberId}::uuid
      RETURNING id, seed::int AS n
    ), submissions AS (
      INSERT INTO "Submission" (id, "variantId", number, "submittedAt")
      SELECT id, id, 1, ${DURING} FROM variants
    )
    INSERT INTO "Answer" ("submissionId", part, text, verdict, message, "usedAttempt")
    SELECT id, part, '', (CASE WHEN place <= n % 5 THEN 'correct' ELSE 'incorrect' END)::"Verdict",
      '', true
    FROM variants, unnest(${parts}::text[]) WITH ORDINALITY AS p (part, place)`;
  return { courseId, assignmentId, instructor: at(course.instructor, AFTER) };
}

type Class = Awaited<ReturnType<typeof classOf>>;

let small: Class;
let large: Class;

beforeAll(async () => {
  small = await classOf(300);
  large = await classOf(3000);
  await db().$executeRaw`ANALYZE`;
});

const SERVICES: Record<string, (of: Class) => Promise<unknown>> = {
  "the gradebook": (of) => readGradebook(of.instructor, of.courseId),
  "the CSV file": (of) => exportGradebook(of.instructor, of.courseId),
  "the workbook": (of) => exportWorkbook(of.instructor, of.courseId),
  "an LMS's file": (of) => exportForLms(of.instructor, of.courseId, "blackboard", ""),
  "the charts": (of) => assignmentInsight(of.instructor, of.assignmentId),
  "the search for matches": (of) => matchingAnswers(of.instructor, of.assignmentId),
};

async function queriesIn(work: () => Promise<unknown>) {
  const spy = vi.spyOn(pg.Client.prototype, "query");
  await work();
  const reads = spy.mock.calls.filter(([query]) => /^\s*SELECT/.test(query.text ?? query));
  spy.mockRestore();
  return reads.length;
}

it.each(Object.entries(SERVICES))("%s makes no query per student", async (_name, service) => {
  const few = await queriesIn(() => service(small));
  const many = await queriesIn(() => service(large));
  expect(few).toBeGreaterThan(0);
  expect(few).toBeLessThan(30);
  // Work is fetched in batches, to bound the memory that it takes.
  expect(many).toBeLessThan(few + 10);
});

it("gives each of 3,000 students their own score", async () => {
  const { csv } = await exportGradebook(large.instructor, large.courseId);
  const rows = parse(csv, { bom: true, columns: true });
  expect(rows.map((row) => [row.Name, row["Course grade (%)"]])).toEqual(
    Array.from({ length: 3000 }, (_, index) => [
      `Sample ${index + 1}`,
      `${25 * ((index + 1) % 5)}`,
    ]),
  );
  const { distribution } = await assignmentInsight(large.instructor, large.assignmentId);
  expect(distribution?.bins.map(({ count }) => count)).toEqual([
    600, 0, 600, 0, 0, 600, 0, 600, 0, 600,
  ]);
});
