import type { ReactNode } from "react";
import { ArchivedPage } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { rosterPage } from "@/lib/course/roster/upload";
import { mayIn } from "@/lib/course/rules/permissions";
import { RosterSync } from "./roster-sync";

export default async function RosterSyncPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const course = await load((actor) => rosterPage(actor, courseId));
  if (!mayIn(course, "manage")) return <ArchivedPage course={course} title="Sync the roster" />;
  return (
    <>
      <CourseNav course={course} current="LMS" />
      <PageHeader title="Sync the roster" back={{ href: `/courses/${courseId}/lms`, text: "LMS" }}>
        Nobody is added, changed or dropped until you say so.
      </PageHeader>
      <RosterSync courseId={courseId} />
    </>
  );
}
