import type { Actor } from "@/lib/auth/actor";
import { db, type Member } from "@/lib/db/client";
import { enterCourse, visibleMembers } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { pageOf, pageQuery, type Page } from "../paging";
import { byName, sectionsOf } from "../people/members";
import { fitsSearch } from "../people/search";
import type { Weighting } from "../rules/course-grade";
import { gradeTableOf, type GradeColumn, type GradeRow } from "./grade-table";

export interface GradebookQuery {
  search?: string;
  section?: string;
  page?: unknown;
}

export interface Gradebook {
  course: CourseHeading;
  categories: Weighting[];
  columns: GradeColumn[];
  sections: string[];
  /** How many students there are, and how many of them fit the query. */
  enrolled: number;
  matching: number;
  page: Page<GradeRow>;
  /** Those who fit the query and have left the course. Their work is kept. */
  removed: Pick<Member, "id" | "name">[];
}

/** Scores only the students on the page. */
export async function readGradebook(
  actor: Actor,
  courseId: unknown,
  query: GradebookQuery = {},
): Promise<Gradebook> {
  const access = await enterCourse(actor, courseId, "review");
  const everyone = await db().member.findMany({
    where: { ...visibleMembers(access), role: "student" },
  });
  const enrolled = everyone.filter(({ removedAt }) => !removedAt);
  const fitting = everyone
    .filter(({ section }) => !query.section || section === query.section)
    .filter(fitsSearch(query.search ?? ""))
    .sort(byName);
  const matching = fitting.filter(({ removedAt }) => !removedAt);
  const { skip, take } = pageQuery(query.page);
  const students = pageOf(matching.slice(skip, skip + take), query.page);
  const { categories, columns, rows } = await gradeTableOf(access, students.rows);
  return {
    course: headingOf(access),
    categories,
    columns,
    sections: sectionsOf(enrolled),
    enrolled: enrolled.length,
    matching: matching.length,
    page: { ...students, rows },
    removed: fitting.filter(({ removedAt }) => removedAt).map(({ id, name }) => ({ id, name })),
  };
}
