import type { ReactNode } from "react";
import { KeepCurrent } from "@/app/_browser/keep-current";
import { AssignmentList } from "@/app/_components/assignment-list";
import { CourseNav } from "@/app/_components/course-nav";
import { currencyOf } from "@/app/_components/currency";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { ReviewNotice } from "@/app/_components/review/review-notice";
import { load, type PageProps } from "@/app/_server/page";
import { courseOverview } from "@/lib/course/overview";
import { mayIn } from "@/lib/course/rules/permissions";

const GROUPS = [
  { phase: "open", heading: "Open now" },
  { phase: "late", heading: "Taking late work" },
  { phase: "draft", heading: "Drafts" },
  { phase: "upcoming", heading: "Coming up" },
  { phase: "archived", heading: "Closed by archiving" },
  { phase: "closed", heading: "Past" },
];

export default async function CoursePage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const { course, assignments } = await load((actor) => courseOverview(actor, courseId));
  const mayManage = mayIn(course, "manage");
  return (
    <>
      <CourseNav course={course} current="Assignments" />
      <PageHeader
        title="Assignments"
        actions={
          mayManage && (
            <Link className="button button-primary" href={`/courses/${courseId}/assignments/new`}>
              New assignment
            </Link>
          )
        }
      />
      <KeepCurrent {...currencyOf(assignments)} />
      <ReviewNotice course={course} />
      {assignments.length === 0 && (
        <p className="empty">
          No homework has been set yet.{" "}
          {mayManage && (
            <>
              Make an assignment, and{" "}
              <Link href={`/courses/${courseId}/people`}>add your students</Link>.
            </>
          )}
        </p>
      )}
      {GROUPS.map(({ phase, heading }) => {
        const group = assignments.filter((assignment) => assignment.phase === phase);
        if (group.length === 0) return null;
        return (
          <section key={phase}>
            <h2>{heading}</h2>
            <AssignmentList course={course} assignments={group} />
          </section>
        );
      })}
    </>
  );
}
