import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { TextField } from "@/app/_components/form/fields";
import { ActionButton, Form } from "@/app/_components/form/form";
import { CourseGrade, GradeWorking } from "@/app/_components/grades/grade-report";
import { PageHeader } from "@/app/_components/page-header";
import { load, type PageProps } from "@/app/_server/page";
import { studentGrades, type GradeReport, type ReportLine } from "@/lib/course/grades/report";
import { may, mayIn } from "@/lib/course/rules/permissions";
import { eraseStudent, setExcused } from "../actions";

export default async function StudentPage({ params }: PageProps<"memberId">): Promise<ReactNode> {
  const { memberId } = await params;
  const report = await load((actor) => studentGrades(actor, memberId));
  const { course, student } = report;
  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={student.name}
        back={{ href: `/courses/${course.id}/gradebook`, text: "Gradebook" }}
        actions={<CourseGrade {...report} />}
      >
        {student.removedAt && <span className="badge badge-draft">Left the course</span>}
        {student.email && <span>{student.email}</span>}
        {student.studentId && <span>ID {student.studentId}</span>}
        {student.section && <span>Section {student.section}</span>}
      </PageHeader>
      <GradeWorking
        report={report}
        control={(line) => mayIn(course, "manage") && <Excuse memberId={memberId} line={line} />}
      />
      {may(course.role, "oversee") && <TheirData {...report} />}
    </>
  );
}

function Excuse({ memberId, line }: { memberId: string; line: ReportLine }): ReactNode {
  const isExcused = line.treatment === "excused";
  const submit = isExcused ? "Count again" : "Excuse";
  return (
    <ActionButton
      action={setExcused}
      values={{ memberId, assignmentId: line.id, excused: isExcused ? "" : "on" }}
      submit={submit}
      submitLabel={`${submit}: ${line.title}`}
      look="quiet"
    />
  );
}

function TheirData({ course, student }: GradeReport): ReactNode {
  return (
    <div className="columns">
      <section className="card">
        <h2>Export their data</h2>
        <p>
          All that this course holds about them: numbers, answers, drafts, scores, requests and log
          entries. It includes verdicts that an exam still holds back.
        </p>
        <div className="actions">
          <a className="button button-plain" href={`/students/${student.id}/data`}>
            Download as JSON
          </a>
        </div>
      </section>
      <section className="card">
        <h2>Erase them</h2>
        <Form
          action={eraseStudent}
          values={{ memberId: student.id }}
          submit="Erase for good"
          keepsText={false}
          look="danger"
        >
          <p>
            This deletes their place, work and grades, and their account if it has no other use.{" "}
            <strong>It cannot be undone.</strong>{" "}
            {mayIn(course, "manage") && "To keep their work, remove them under People."}
          </p>
          <TextField name="name" label={`Type “${student.name}” to confirm`} autoComplete="off" />
        </Form>
      </section>
    </div>
  );
}
