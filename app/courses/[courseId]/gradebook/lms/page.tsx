import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { SelectField } from "@/app/_components/form/fields";
import "@/app/_components/grades/grades.css";
import { PageHeader } from "@/app/_components/page-header";
import { load, single, type PageProps } from "@/app/_server/page";
import { exportChoices, type ExportChoices } from "@/lib/course/grades/lms-exports";
import type { LmsFormat } from "@/lib/lms/grades/layouts";
import { FillForm } from "./fill-form";
import { Matching } from "./matching";

const MOODLE = "Moodle stops at the first user whom it does not know. On importing, map users by";

const FORMATS: Record<LmsFormat, { name: string; advice: string }> = {
  canvas: { name: "Canvas", advice: "Canvas offers to create the assignments that it lacks." },
  "moodle-email": { name: "Moodle, by email address", advice: `${MOODLE} email address.` },
  "moodle-username": { name: "Moodle, by username", advice: `${MOODLE} username.` },
  "moodle-id": { name: "Moodle, by ID number", advice: `${MOODLE} ID number.` },
  blackboard: {
    name: "Blackboard",
    advice:
      "From this file Blackboard makes text columns that are worth no points. For scores that count, fill in its own export.",
  },
  brightspace: {
    name: "Brightspace",
    advice: "Give each grade item the same points in Brightspace as it has here.",
  },
};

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
          <NewFile {...choices} source={single(query.source)} />
        </section>
      </div>
    </>
  );
}

function NewFile(props: ExportChoices & { source: string }): ReactNode {
  const { course, sources, check, source } = props;
  const query = new URLSearchParams({ format: check?.format ?? "", source });
  // The course grade is always among the sources.
  if (sources.length === 1) return <p className="muted">No homework or exam has opened yet.</p>;
  return (
    <>
      <form className="form form-stack">
        <SelectField
          name="format"
          label="LMS"
          defaultValue={check?.format}
          options={Object.entries(FORMATS).map(([format, { name }]) => [format, name])}
        />
        <SelectField
          name="source"
          label="Scores"
          defaultValue={source}
          options={[
            ["", "Every assignment"],
            ...sources.map(({ id, title }) => [id, title] as const),
          ]}
        />
        <div className="form-end">
          <button className="button button-plain">Check the students</button>
        </div>
      </form>
      {check && (
        <div className="form-stack">
          <Matching matched={check.matched} unmatched={check.unmatched} />
          <p>{FORMATS[check.format].advice}</p>
          {check.matched > 0 && (
            <div className="form-end">
              <a
                className="button button-primary"
                href={`/courses/${course.id}/gradebook/lms/file?${query}`}
              >
                Download for {FORMATS[check.format].name}
              </a>
            </div>
          )}
        </div>
      )}
    </>
  );
}
