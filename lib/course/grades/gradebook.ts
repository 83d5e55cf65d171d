import { stringify } from "csv-stringify/sync";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { enterCourse, type CourseAccess } from "../access";
import { assignmentHeadingOf, type AssignmentHeading } from "../assignments/heading";
import { headingOf, type CourseHeading } from "../heading";
import { studentsOf } from "../people/members";
import { totalOf, type Score } from "../rules/score";
import { formatEarned, formatPercent, formatPoints } from "../rules/score-text";
import { loadScores, type Result } from "./scores";

export interface GradebookRow {
  id: string;
  name: string;
  email: string | null;
  results: Result[];
  total: Score;
}

export interface Gradebook {
  course: CourseHeading;
  assignments: (AssignmentHeading & { points: number })[];
  rows: GradebookRow[];
}

export async function readGradebook(actor: Actor, courseId: unknown): Promise<Gradebook> {
  return gradebookOf(await enterCourse(actor, courseId, "review"));
}

async function gradebookOf(access: CourseAccess): Promise<Gradebook> {
  const assignments = await db().assignment.findMany({
    where: {
      courseId: access.course.id,
      kind: { not: "practice" },
      publishedAt: { not: null },
      opensAt: { lte: access.now },
    },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }],
  });
  const scores = await loadScores(access.course, assignments);
  const students = await studentsOf(access);
  return {
    course: headingOf(access),
    assignments: assignments.map((assignment) => ({
      ...assignmentHeadingOf({
        ...access,
        assignment,
        terms: scores.termsOf(assignment, access.member),
        sitting: null,
      }),
      points: scores.pointsOf(assignment),
    })),
    rows: students.map((student) => {
      const { id, name, email } = student;
      const results = assignments.map((assignment) => scores.onAssignment(assignment, student));
      return { id, name, email, results, total: totalOf(results) };
    }),
  };
}

export async function exportGradebook(
  actor: Actor,
  courseId: unknown,
): Promise<{ filename: string; csv: string }> {
  const { course, assignments, rows } = await gradebookOf(
    await enterCourse(actor, courseId, "oversee"),
  );
  const titles = assignments.map(({ title, points }) => `${title} (${formatPoints(points)})`);
  const lines = rows.map(({ name, email, results, total }) => [
    name,
    email,
    ...results.map((result) => (result.isStarted ? formatEarned(result) : "")),
    formatEarned(total),
    formatPercent(total),
  ]);
  // Excel needs the byte-order mark to read UTF-8, and would run a name such as "=1+1".
  const csv = stringify([["Name", "Email", ...titles, "Total", "Percent"], ...lines], {
    bom: true,
    escape_formulas: true,
    record_delimiter: "windows",
    quoted_match: /[\r\n;\t]/,
  });
  const stem = course.code.replace(/[^A-Za-z0-9]+/g, "-").replace(/^-|-$/g, "") || "course";
  return { filename: `${stem}-grades.csv`, csv };
}
