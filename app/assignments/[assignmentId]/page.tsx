import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Prose } from "@/app/_components/html";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { ResultBar, ScoreBar } from "@/app/_components/score";
import { Deadline, PhaseBadge } from "@/app/_components/when";
import { count } from "@/app/_components/words";
import { load, type PageProps } from "@/app/_server/page";
import { assignmentOverview, type ProblemLine } from "@/lib/course/assignments/overview";
import { may } from "@/lib/course/rules/permissions";
import { ClassResults } from "./class-results";

export default async function AssignmentPage(props: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const { course, assignment, instructions, problems, result, students } = await load((actor) =>
    assignmentOverview(actor, assignmentId),
  );
  const hasProblems = problems.length > 0;
  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={assignment.title}
        back={{ href: `/courses/${course.id}`, text: "Assignments" }}
        actions={
          <>
            {result && hasProblems && <ScoreBar score={result} />}
            {hasProblems && (
              <Link className="button button-plain" href={`/assignments/${assignmentId}/print`}>
                Print
              </Link>
            )}
            {may(course.role, "manage") && (
              <Link className="button button-primary" href={`/assignments/${assignmentId}/edit`}>
                Edit
              </Link>
            )}
          </>
        }
      >
        <PhaseBadge phase={assignment.phase} />
        <Deadline assignment={assignment} course={course} />
        <span>Solutions show {assignment.release}</span>
      </PageHeader>
      {instructions && <Prose html={instructions} />}
      <section>
        <h2>Problems</h2>
        {hasProblems ? (
          <ol className="rows">
            {problems.map((problem, index) => (
              <ProblemRow key={problem.id} problem={problem} number={index + 1} />
            ))}
          </ol>
        ) : (
          <p className="empty">
            {students ? "No problems yet." : "The problems show when the assignment opens."}
          </p>
        )}
      </section>
      {students && students.length > 0 && hasProblems && (
        <ClassResults problems={problems} students={students} />
      )}
    </>
  );
}

function ProblemRow({ problem, number }: { problem: ProblemLine; number: number }): ReactNode {
  const { id, title, summary, parts, points, attempts, result } = problem;
  return (
    <li>
      <div>
        <p className="row-title">
          <Link href={`/problems/${id}`}>
            {number}. {title}
          </Link>
        </p>
        <p>{summary}</p>
        <p className="page-facts">
          {count(points, "point")}, {count(parts, "part")},{" "}
          {attempts === null ? "unlimited attempts" : `${count(attempts, "attempt")} at each`}
        </p>
      </div>
      {result ? (
        <ResultBar result={result} />
      ) : (
        <Link className="button button-plain" href={`/problems/${id}`}>
          Try as a student
        </Link>
      )}
    </li>
  );
}
