import type { ReactNode } from "react";
import { KeepCurrent } from "@/app/_browser/keep-current";
import { CourseNav } from "@/app/_components/course-nav";
import { currencyOf } from "@/app/_components/currency";
import { Prose } from "@/app/_components/html";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { ResultBar, ScoreBar } from "@/app/_components/score";
import { Deadline, KindBadge, PhaseBadge } from "@/app/_components/when";
import { count } from "@/lib/course/rules/words";
import { load, type PageProps } from "@/app/_server/page";
import type { AssignmentHeading } from "@/lib/course/assignments/heading";
import { assignmentOverview, type ProblemLine } from "@/lib/course/assignments/overview";
import type { CourseHeading } from "@/lib/course/heading";
import { may, mayIn } from "@/lib/course/rules/permissions";
import { ExamCard } from "@/app/_components/exam/exam-card";
import { ClassResults } from "./class-results";

export default async function AssignmentPage(props: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const { course, assignment, instructions, problems, result, students } = await load((actor) =>
    assignmentOverview(actor, assignmentId),
  );
  const isStaff = may(course.role, "review");
  const mayManage = mayIn(course, "manage");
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
            {isStaff && assignment.kind !== "practice" && (
              <Link className="button button-plain" href={`/assignments/${assignmentId}/insight`}>
                Insight
              </Link>
            )}
            {may(course.role, "oversee") && assignment.kind !== "practice" && (
              <Link
                className="button button-plain"
                href={`/assignments/${assignmentId}/extensions`}
              >
                {mayManage ? "Extensions" : "View extensions"}
              </Link>
            )}
            {may(course.role, "oversee") && (
              <Link
                className={`button button-${mayManage ? "primary" : "plain"}`}
                href={`/assignments/${assignmentId}/edit`}
              >
                {mayManage ? "Edit" : "View settings"}
              </Link>
            )}
          </>
        }
      >
        <PhaseBadge phase={assignment.phase} />
        <KindBadge assignment={assignment} />
        <Deadline assignment={assignment} course={course} />
      </PageHeader>
      {assignment.kind === "exam" && !isStaff && (
        <ExamCard course={course} assignment={assignment} />
      )}
      {!isStaff && <KeepCurrent {...currencyOf([assignment])} />}
      {instructions && <Prose html={instructions} />}
      <section>
        <h2>Problems</h2>
        {hasProblems ? (
          <ol className="rows">
            {problems.map((problem, index) => (
              <ProblemRow
                key={problem.id}
                problem={problem}
                number={index + 1}
                kind={assignment.kind}
                course={course}
              />
            ))}
          </ol>
        ) : (
          <p className="empty">
            {isStaff ? "No problems yet." : "The problems show when you can start on them."}
          </p>
        )}
        <p className="footnote">
          {assignment.scoring.join(" ")} Solutions show {assignment.release}.
        </p>
      </section>
      {students && students.length > 0 && hasProblems && (
        <ClassResults problems={problems} students={students} />
      )}
    </>
  );
}

interface ProblemRowProps {
  problem: ProblemLine;
  number: number;
  kind: AssignmentHeading["kind"];
  course: CourseHeading;
}

function ProblemRow({ problem, number, kind, course }: ProblemRowProps): ReactNode {
  const mayMark = mayIn(course, "mark");
  const { id, title, summary, parts, points, attempts, pool, result } = problem;
  const tries = attempts === null ? "unlimited attempts" : `${count(attempts, "attempt")} at each`;
  const facts = [
    kind !== "practice" && count(points, "point"),
    count(parts, "part"),
    kind === "homework" && tries,
  ];
  return (
    <li>
      <div>
        <p className="row-title">
          <Link href={`/problems/${id}`}>
            {number}. {title}
          </Link>
          {pool && <span className="badge">Pool {pool}</span>}
        </p>
        <p>{summary}</p>
        <p className="page-facts">
          {facts.filter(Boolean).join(", ")}
          {mayMark && kind !== "practice" && (
            <Link href={`/problems/${id}/slips`}>Settle slips</Link>
          )}
          {mayIn(course, "manage") && <Link href={`/problems/${id}/regrade`}>Regrade</Link>}
        </p>
        <AnsweredLine problem={problem} kind={kind} />
      </div>
      {result ? (
        <ResultBar result={result} />
      ) : (
        <Link className="button button-plain" href={`/problems/${id}`}>
          {mayMark ? "Try as a student" : "Open"}
        </Link>
      )}
    </li>
  );
}

function AnsweredLine({ problem, kind }: Pick<ProblemRowProps, "problem" | "kind">): ReactNode {
  const { answered, parts } = problem;
  if (!answered) return null;
  if (kind !== "exam") {
    const drafts = count(answered.unsubmitted, "answer");
    return (
      answered.unsubmitted > 0 && <p className="box-warning">{drafts} typed and not submitted</p>
    );
  }
  const isDone = answered.parts === parts && answered.unreadable === 0;
  return (
    <p className={isDone ? "box-done" : "box-warning"}>
      {answered.parts === 0
        ? "No answers"
        : `${answered.parts} of ${count(parts, "part")} answered`}
      {answered.earlier > 0 &&
        ` for your new numbers. Earlier answers count for ${count(answered.earlier, "part")}`}
      {answered.unreadable > 0 &&
        `. What is typed for ${count(answered.unreadable, "part")} cannot be read.`}
    </p>
  );
}
