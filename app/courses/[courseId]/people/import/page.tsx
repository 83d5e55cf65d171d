import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { rosterPage } from "@/lib/course/roster/upload";
import { mayIn } from "@/lib/course/rules/permissions";
import { RosterImport } from "./roster-import";

export default async function ImportPage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const course = await load((actor) => rosterPage(actor, courseId));
  if (!mayIn(course, "manage")) return <ArchivedPage course={course} title="Import a roster" />;
  return (
    <>
      <CourseNav course={course} current="People" />
      <PageHeader
        title="Import a roster"
        back={{ href: `/courses/${courseId}/people`, text: "People" }}
      >
        Nothing is stored, and nobody is invited, until you say so.
      </PageHeader>
      <RosterImport courseId={courseId} />
    </>
  );
}
