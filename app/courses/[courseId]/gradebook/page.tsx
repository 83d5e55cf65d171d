import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { ResultCell, ResultKey } from "@/app/_components/score";
import { Table } from "@/app/_components/table";
import { count } from "@/lib/course/rules/words";
import { load, type PageProps } from "@/app/_server/page";
import { readGradebook, type Gradebook } from "@/lib/course/grades/gradebook";
import { may } from "@/lib/course/rules/permissions";
import { formatEarned, formatPercent } from "@/lib/course/rules/score-text";

export default async function GradebookPage({ params }: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await params;
  const gradebook = await load((actor) => readGradebook(actor, courseId));
  const { course, assignments, rows } = gradebook;
  return (
    <>
      <CourseNav course={course} current="Gradebook" />
      <PageHeader
        title="Gradebook"
        actions={
          may(course.role, "manage") && (
            <a className="button button-plain" href={`/courses/${courseId}/gradebook/export`}>
              Export as CSV
            </a>
          )
        }
      >
        {count(rows.length, "student")}, {count(assignments.length, "assignment")} opened so far
      </PageHeader>
      {rows.length === 0 ? <p className="empty">No students yet.</p> : <Grades {...gradebook} />}
    </>
  );
}

function Grades({ assignments, rows }: Gradebook): ReactNode {
  return (
    <>
      <Table label="Grades">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {assignments.map(({ id, title, points, phase }) => (
              <th key={id} scope="col" className="number">
                <Link href={`/assignments/${id}`}>{title}</Link>
                <small>
                  {count(points, "point")}
                  {phase === "open" && ", still open"}
                </small>
              </th>
            ))}
            <th scope="col" className="number">
              Total
            </th>
            <th scope="col" className="number">
              Percent
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, name, results, total }) => (
            <tr key={id}>
              <th scope="row">{name}</th>
              {results.map((result, index) => (
                <ResultCell
                  key={index}
                  result={result}
                  href={`/assignments/${assignments[index]?.id}#student-${id}`}
                  label={`${name}, ${assignments[index]?.title}`}
                />
              ))}
              <td className="number">{formatEarned(total)}</td>
              <td className="number strong">{formatPercent(total) || "–"}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <ResultKey />
    </>
  );
}
