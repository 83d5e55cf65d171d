import type { ReactNode } from "react";
import { ArchivedNotice } from "@/app/_components/archived";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { load, single, type PageProps } from "@/app/_server/page";
import { listSlips } from "@/lib/course/review/slips";
import { count } from "@/lib/course/rules/words";
import { SlipCard } from "./slip-card";

export default async function SlipsPage(props: PageProps<"problemId">): Promise<ReactNode> {
  const { problemId } = await props.params;
  const query = await props.searchParams;
  const { course, assignment, id, title, groups } = await load((actor) =>
    listSlips(actor, problemId),
  );
  const isAsked = query.slip !== undefined;
  const current = isAsked
    ? groups.find(({ part, slip }) => part === single(query.part) && slip === single(query.slip))
    : groups[0];
  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={`Slips: ${title}`}
        back={{ href: `/assignments/${assignment.id}`, text: assignment.title }}
      >
        {!course.isArchived &&
          "Give the same points to everyone whose last answer has the same slip."}
      </PageHeader>
      {course.isArchived && <ArchivedNotice />}
      {groups.length === 0 ? (
        <p className="empty">No student is losing points to a known slip in this problem.</p>
      ) : (
        <div className="beside-list">
          {current ? (
            <SlipCard
              key={`${current.part} ${current.slip}`}
              problemId={id}
              group={current}
              isArchived={course.isArchived}
            />
          ) : (
            <p className="empty">No student is losing points to that slip now.</p>
          )}
          <nav aria-label="Slips">
            <ol className="pick-list">
              {groups.map((group) => {
                const { part, slip, unsettled, settled, apart } = group;
                const given = settled.length + apart.length;
                return (
                  <li key={`${part} ${slip}`}>
                    <Link
                      href={`?${new URLSearchParams({ part, slip })}`}
                      aria-current={group === current ? "true" : undefined}
                    >
                      <strong>{group.title}</strong>
                      <small>{group.label}</small>
                      <small>
                        {count(unsettled.length + given, "student")}
                        {given > 0 && `, ${given} given points`}
                      </small>
                    </Link>
                  </li>
                );
              })}
            </ol>
          </nav>
        </div>
      )}
    </>
  );
}
