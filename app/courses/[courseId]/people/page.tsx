import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { load, single, type PageProps } from "@/app/_server/page";
import { listPeople } from "@/lib/course/people/directory";
import { mayIn } from "@/lib/course/rules/permissions";
import { InvitationCard, JoinCodeCard, WaitingCard } from "./add-people";
import { StaffList, StudentList } from "./lists";
import "./people.css";

export default async function PeoplePage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const { search, section, status, page, ...outcome } = await props.searchParams;
  const query = { search: single(search), section: single(section), status: single(status) };
  const people = await load((actor) => listPeople(actor, courseId, { ...query, page }));
  const { course, joinCode, hasMail } = people;
  const mayManage = mayIn(course, "manage");
  const [added, changed, dropped] = ["added", "changed", "dropped"].map(
    (name) => Number(outcome[name]) || 0,
  );

  return (
    <>
      <CourseNav course={course} current="People" />
      <PageHeader
        title="People"
        actions={
          mayManage && (
            <Link className="button button-primary" href={`/courses/${courseId}/people/import`}>
              Import a roster
            </Link>
          )
        }
      />
      {outcome.added && (
        <p className="notice notice-good" role="status">
          The roster is imported: {added} added, {changed} changed, {dropped} dropped.
        </p>
      )}
      {mayManage && <WaitingCard {...people} />}
      {mayManage && (
        <div className="columns">
          <InvitationCard courseId={courseId} hasMail={hasMail} />
          <JoinCodeCard courseId={courseId} joinCode={joinCode} />
        </div>
      )}
      <StaffList {...people} />
      <StudentList {...people} query={query} />
    </>
  );
}
