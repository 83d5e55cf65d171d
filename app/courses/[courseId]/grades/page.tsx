import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { CourseGrade, GradeWorking } from "@/app/_components/grades/grade-report";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { ownGrades } from "@/lib/course/grades/report";

export default async function GradesPage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const report = await load((actor) => ownGrades(actor, courseId));
  return (
    <>
      <CourseNav course={report.course} current="Grades" />
      <PageHeader title="Your grades" actions={<CourseGrade {...report} />}>
        {report.course.isArchived
          ? "Work counts if it was due before the course was archived."
          : "Work counts from its due time."}{" "}
        Open an assignment to see how it was scored.
      </PageHeader>
      <GradeWorking report={report} />
      <p className="footnote">
        <a href={`/courses/${courseId}/grades/data`}>Download your data</a>: your numbers, answers,
        drafts and scores in this course, as a JSON file.
      </p>
    </>
  );
}
