import type { ReactNode } from "react";
import { ArchivedNotice } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { StatusBadge } from "@/app/courses/[courseId]/people/status-badge";
import { personPage } from "@/lib/course/people/directory";
import { mayIn, ROLE_NAMES } from "@/lib/course/rules/permissions";
import { AccessCard, DetailsCard, SectionsCard } from "./cards";

export default async function PersonPage({ params }: PageProps<"memberId">): Promise<ReactNode> {
  const { memberId } = await params;
  const page = await load((actor) => personPage(actor, memberId));
  const { course, person, isSelf } = page;
  return (
    <>
      <CourseNav course={course} current="People" />
      <PageHeader
        title={person.name}
        back={{ href: `/courses/${course.id}/people`, text: "People" }}
      >
        <StatusBadge status={person.status} />
        <span>{ROLE_NAMES[person.role]}</span>
        {person.account && <span>Signs in as {person.account}</span>}
      </PageHeader>
      {mayIn(course, "manage") ? (
        <div className="columns">
          <DetailsCard {...page} />
          <div className="cards">
            {person.role === "ta" && <SectionsCard {...page} />}
            {!isSelf && <AccessCard {...page} />}
          </div>
        </div>
      ) : (
        <ArchivedNotice />
      )}
    </>
  );
}
