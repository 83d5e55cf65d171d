import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import "@/app/_components/grades/grades.css";
import { PageHeader } from "@/app/_components/page-header";
import { load, single, type PageProps } from "@/app/_server/page";
import { exportChoices } from "@/lib/course/grades/lms-exports";
import { FillForm } from "./fill-form";
import { NewFile } from "./new-file";

export default async function LmsExportPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const query = await props.searchParams;
  const choices = await load((actor) => exportChoices(actor, courseId, single(query.format)));
  return (
    <>
      <CourseNav course={choices.course} />
      <PageHeader
        title="Export for an LMS"
        back={{ href: `/courses/${courseId}/gradebook`, text: "Gradebook" }}
      >
        An exam’s scores are left blank until it closes.
      </PageHeader>
      <div className="columns lms-export">
        <section className="card">
          <h2>Fill in the LMS’s own export</h2>
          <FillForm courseId={courseId} sources={choices.sources} />
        </section>
        <section className="card">
          <h2>Or make a new file</h2>
          <NewFile {...choices} askedSource={single(query.source)} />
        </section>
      </div>
    </>
  );
}
