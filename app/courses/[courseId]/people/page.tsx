import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { listPeople } from "@/lib/course/people/members";
import { may } from "@/lib/course/rules/permissions";
import { InvitationCard, JoinCodeCard } from "./add-people";
import { PersonRow } from "./person-row";

export default async function PeoplePage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const { course, people, joinCode } = await load((actor) => listPeople(actor, courseId));
  const mayManage = may(course.role, "manage");
  const present = people.filter(({ status }) => status !== "removed");
  const groups = Object.entries({
    Staff: present.filter(({ role }) => role !== "student"),
    Students: present.filter(({ role }) => role === "student"),
    Removed: people.filter(({ status }) => status === "removed"),
  }).filter(([, group]) => group.length > 0);

  return (
    <>
      <CourseNav course={course} current="People" />
      <PageHeader title="People" />
      {mayManage && (
        <div className="columns">
          <InvitationCard courseId={courseId} />
          <JoinCodeCard courseId={courseId} joinCode={joinCode} />
        </div>
      )}
      {groups.map(([heading, group]) => (
        <section key={heading}>
          <h2>
            {heading} <span className="muted">({group.length})</span>
          </h2>
          <ul className="people">
            {group.map((person) => (
              <PersonRow key={person.id} person={person} mayManage={mayManage} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
