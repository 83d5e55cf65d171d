import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import "@/app/_components/grades/grades.css";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Pager } from "@/app/_components/pager";
import { SearchBox } from "@/app/_components/search-box";
import { load, single, type PageProps } from "@/app/_server/page";
import { readGradebook, type Gradebook } from "@/lib/course/grades/gradebook";
import type { CourseHeading } from "@/lib/course/heading";
import { may, mayIn } from "@/lib/course/rules/permissions";
import { count } from "@/lib/course/rules/words";
import { GradeGrid } from "./grade-grid";

export default async function GradebookPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const { search, section, page, erased } = await props.searchParams;
  const query = { search: single(search), section: single(section) };
  const gradebook = await load((actor) => readGradebook(actor, courseId, { ...query, page }));
  const { course, columns, sections, enrolled, matching, removed } = gradebook;
  return (
    <>
      <CourseNav course={course} current="Gradebook" />
      <PageHeader title="Gradebook" actions={<Tools course={course} />}>
        {matching < enrolled && `${matching} of `}
        {count(enrolled, "student")}, {count(columns.length, "assignment")} opened{" "}
        {course.isArchived ? "before archiving" : "so far"}
      </PageHeader>
      {erased && (
        <p className="notice notice-good" role="status">
          The student was erased from this course.
          {erased === "place" && " Their account was kept, because it is in use elsewhere."}
        </p>
      )}
      <Uncategorised {...gradebook} />
      <div className="gradebook-filters">
        <SearchBox label="Name, email or ID" value={query.search}>
          {sections.length > 0 && (
            <select name="section" aria-label="Section" defaultValue={query.section}>
              <option value="">All sections</option>
              {sections.map((name) => (
                <option key={name} value={name}>
                  Section {name}
                </option>
              ))}
            </select>
          )}
        </SearchBox>
      </div>
      {gradebook.page.rows.length > 0 ? (
        <GradeGrid {...gradebook} />
      ) : (
        <p className="empty">{enrolled === 0 ? "No students yet." : "No student fits."}</p>
      )}
      <Pager page={gradebook.page} query={query} words={["Previous", "Next"]} />
      {removed.length > 0 && (
        <details className="grade-details">
          <summary>{count(removed.length, "student")} who left the course</summary>
          <ul>
            {removed.map(({ id, name }) => (
              <li key={id}>
                <Link className="cell-link" href={`/students/${id}`}>
                  {name}
                </Link>
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

function Tools({ course }: { course: CourseHeading }): ReactNode {
  if (!may(course.role, "oversee")) return null;
  const path = `/courses/${course.id}/gradebook`;
  return (
    <>
      {mayIn(course, "manage") && (
        <Link className="button button-plain" href={`${path}/categories`}>
          Categories
        </Link>
      )}
      <a className="button button-plain" href={`${path}/export`}>
        Export as CSV
      </a>
      <a className="button button-plain" href={`${path}/export?format=xlsx`}>
        Export for Excel
      </a>
      <Link className="button button-plain" href={`${path}/lms`}>
        Export for an LMS
      </Link>
    </>
  );
}

function Uncategorised({ course, categories, columns }: Gradebook): ReactNode {
  const titles = columns.filter(({ categoryId }) => !categoryId).map(({ title }) => title);
  if (categories.length === 0 || titles.length === 0) return null;
  return (
    <p className="notice">
      In no category, and so not in the course grade: {titles.join("; ")}.{" "}
      {mayIn(course, "manage") && (
        <Link href={`/courses/${course.id}/gradebook/categories`}>Choose categories</Link>
      )}
    </p>
  );
}
