import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { ExamCard } from "@/app/_components/exam/exam-card";
import { ActionButton } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { Statement } from "@/app/_components/problem/statement";
import { Deadline, PhaseBadge } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import { may } from "@/lib/course/rules/permissions";
import { openWorksheet, type Worksheet } from "@/lib/course/work/worksheet";
import { restartTrial, revealSolution } from "./actions";
import { AnswerForm } from "./_answers/answer-form";
import { AnswersHeader } from "./_answers/answers-header";
import { History } from "./history";
import { ProgressProvider } from "./live-progress";
import { RegradeNotices, ReviewSection } from "./reviews";

export default async function ProblemPage({ params }: PageProps<"problemId">): Promise<ReactNode> {
  const { problemId } = await params;
  const sheet = await load((actor) => openWorksheet(actor, problemId));
  const { course, assignment, problem } = sheet;
  const { id, variantId, decimal, printUnits, isOpen, hasAttempts } = sheet;
  const { parts, draft, score, history, earlierHistory, reviews, surroundings } = sheet;
  const drawn = { parts, draft, score, history, earlierHistory, reviews, surroundings };
  return (
    <ProgressProvider problemId={id} drawn={drawn}>
      <CourseNav course={course} />
      <PageHeader
        title={problem.title}
        back={{ href: `/assignments/${assignment.id}`, text: assignment.title }}
        actions={<ProblemSwitcher {...sheet} />}
      >
        <PhaseBadge phase={assignment.phase} />
        <Deadline assignment={assignment} course={course} />
      </PageHeader>
      {sheet.isTrial && <TrialNotice {...sheet} />}
      {assignment.kind === "exam" && !sheet.isTrial && (
        <ExamCard course={course} assignment={assignment} />
      )}
      {sheet.isRedrawn && (
        <p className="notice">
          This problem was reopened after you saw its solution, so you have new numbers. You keep
          the points that you had earned.
        </p>
      )}
      <RegradeNotices {...sheet} />
      <div className="worksheet">
        <section aria-label="Problem">
          <Statement problem={problem} />
          <p className="page-facts">
            {problem.hasTheory && (
              <Link href={`/theory/${problem.topic}`}>Theory for this problem</Link>
            )}
            <Link href="/help/answers">How to type answers</Link>
          </p>
        </section>
        <section className="card answer-card">
          <AnswersHeader />
          <AnswerForm
            key={variantId}
            {...{ id, variantId, decimal, printUnits, isOpen, hasAttempts }}
          />
          <p className="footnote">
            {isOpen && hasAttempts && "Send any parts you like: an empty box uses no attempt. "}
            {assignment.scoring.join(" ")}
            {!sheet.solution && ` Solutions show ${assignment.release}.`}
          </p>
        </section>
      </div>
      <ReviewSection {...sheet} />
      {sheet.solution && (
        <section>
          <h2>Worked solution</h2>
          <Solution solution={sheet.solution} />
        </section>
      )}
      <History heading="Your submissions" of="history" />
      <History heading="With your earlier numbers" of="earlierHistory" />
    </ProgressProvider>
  );
}

function ProblemSwitcher({ id, siblings }: Worksheet): ReactNode {
  if (siblings.length < 2) return null;
  return (
    <nav className="switcher" aria-label="Problems">
      {siblings.map((sibling, index) => (
        <Link
          key={sibling.id}
          href={`/problems/${sibling.id}`}
          aria-label={`Problem ${index + 1}: ${sibling.title}`}
          aria-current={sibling.id === id ? "page" : undefined}
        >
          {index + 1}
        </Link>
      ))}
    </nav>
  );
}

function TrialNotice({ id, memberId, course, solution }: Worksheet): ReactNode {
  const isStaff = may(course.role, "review");
  const values = { problemId: id };
  return (
    <div className="notice notice-row">
      <p>
        {isStaff ? "You are trying this as a student would, at any date." : "This is practice."}{" "}
        Nothing here counts.
      </p>
      <div className="actions">
        {isStaff && <Link href={`/problems/${id}/students/${memberId}`}>See it as staff do</Link>}
        {!solution && (
          <ActionButton action={revealSolution} values={values} submit="Show the solution" />
        )}
        <ActionButton action={restartTrial} values={values} submit="New numbers" />
      </div>
    </div>
  );
}
