import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { readLmsStatus } from "@/lib/course/lms/status";
import { mayIn } from "@/lib/course/rules/permissions";
import { count } from "@/lib/course/rules/words";
import { Columns } from "./columns";
import { Connections } from "./connections";
import { Unsent } from "./unsent";

export default async function LmsPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const { page } = await props.searchParams;
  const status = await load((actor) => readLmsStatus(actor, courseId, page));
  const { course, platform, unknownStudents } = status;
  const mayManage = mayIn(course, "manage");
  const syncButton = platform && mayManage && (
    <Link className="button button-plain" href={`/courses/${courseId}/lms/roster`}>
      Sync the roster
    </Link>
  );
  return (
    <>
      <CourseNav course={course} current="LMS" />
      <PageHeader title={platform?.name ?? "Connect to an LMS"} actions={syncButton}>
        {platform
          ? "A score is sent when it changes, and an exam’s once the student may see it."
          : "Students then come in with one click, and their scores go to its gradebook."}
      </PageHeader>
      {platform?.isEnabled === false && (
        <p className="notice notice-bad">
          A Hookwork administrator has switched {platform.name} off. Scores wait until it is on.
        </p>
      )}
      {platform && unknownStudents > 0 && (
        <p className="notice">
          No score is sent for {count(unknownStudents, "student")} whom {platform.name} has not
          named yet. {mayManage && "Sync the roster, or have them open a link there."}
        </p>
      )}
      {platform && <Unsent {...status} />}
      {platform && <Columns {...status} />}
      <Connections {...status} />
    </>
  );
}
