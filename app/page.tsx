import type { ReactNode } from "react";
import { myCourses, type CourseOverview } from "@/lib/course/overview";
import { ROLE_NAMES } from "@/lib/course/rules/permissions";
import { KeepCurrent } from "./_browser/keep-current";
import { AssignmentList } from "./_components/assignment-list";
import { currencyOf } from "./_components/currency";
import { Link } from "./_components/link";
import { PageHeader } from "./_components/page-header";
import { load } from "./_server/page";

export default async function HomePage(): Promise<ReactNode> {
  const { canTeach, courses } = await load(async (actor) => ({
    canTeach: actor.canTeach,
    courses: await myCourses(actor),
  }));
  const current = courses.filter(({ course }) => !course.isArchived);
  const archived = courses.filter(({ course }) => course.isArchived);
  return (
    <>
      <PageHeader
        title="Your courses"
        actions={
          <>
            <Link className="button button-plain" href="/join">
              Join a course
            </Link>
            {canTeach && (
              <Link className="button button-primary" href="/courses/new">
                New course
              </Link>
            )}
          </>
        }
      />
      <KeepCurrent {...currencyOf(current.flatMap(({ assignments }) => assignments))} />
      {current.length === 0 && (
        <p className="empty">
          {canTeach
            ? "You have no current course. Create one, then add your students and set homework."
            : "You are in no current course. Join one with the code or the link from your instructor."}
        </p>
      )}
      {current.map((overview) => (
        <CourseSummary key={overview.course.id} {...overview} />
      ))}
      {archived.length > 0 && <ArchivedCourses courses={archived} />}
    </>
  );
}

function CourseSummary({ course, assignments }: CourseOverview): ReactNode {
  const current = assignments.filter(({ phase }) => phase !== "closed");
  return (
    <section>
      <div className="section-header">
        <h2>
          <Link href={`/courses/${course.id}`}>
            {course.code} {course.title}
          </Link>
        </h2>
        <span className="badge">{ROLE_NAMES[course.role]}</span>
      </div>
      {current.length > 0 ? (
        <AssignmentList course={course} assignments={current} />
      ) : (
        <p className="empty">Nothing is due.</p>
      )}
      {assignments.length > current.length && (
        <p className="footnote">
          <Link href={`/courses/${course.id}`}>All assignments in {course.code}</Link>
        </p>
      )}
    </section>
  );
}

function ArchivedCourses({ courses }: { courses: CourseOverview[] }): ReactNode {
  return (
    <section>
      <h2>Archived courses</h2>
      <ul className="rows">
        {courses.map(({ course }) => (
          <li key={course.id}>
            <p className="row-title">
              <Link href={`/courses/${course.id}`}>
                {course.code} {course.title}
              </Link>
            </p>
            <span className="badge">{ROLE_NAMES[course.role]}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
