import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { ActionButton } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { Statement } from "@/app/_components/problem/statement";
import { ScoreBar } from "@/app/_components/score";
import { Deadline, PhaseBadge } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import { openWorksheet, type Worksheet } from "@/lib/course/work/worksheet";
import { restartTrial } from "../actions";
import { AnswerForm } from "./_answers/answer-form";
import { OverrideNote } from "./_answers/override-note";
import { History } from "./history";

export default async function ProblemPage({ params }: PageProps<"problemId">): Promise<ReactNode> {
  const { problemId } = await params;
  const sheet = await load((actor) => openWorksheet(actor, problemId));
  const { course, assignment, problem, id, variantId, decimal, printUnits, isOpen, parts } = sheet;
  return (
    <>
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
      {sheet.isRedrawn && (
        <p className="notice">
          This problem was reopened after you saw its solution, so you have new numbers. You keep
          the points that you had earned.
        </p>
      )}
      <div className="worksheet">
        <section aria-label="Problem">
          <Statement problem={problem} />
          <p className="page-facts">
            <Link href={`/theory/${problem.topic}`}>Theory for this problem</Link>
            <Link href="/help/answers">How to type answers</Link>
          </p>
        </section>
        <section className="card answer-card">
          <div className="section-header">
            <h2>Your answers</h2>
            <ScoreBar score={sheet.score} />
          </div>
          <OverrideNote score={sheet.score} />
          <AnswerForm key={variantId} {...{ id, variantId, decimal, printUnits, isOpen, parts }} />
          <p className="footnote">
            {isOpen ? "Send any parts you like: an empty box uses no attempt. " : "Closed. "}
            Each part keeps its best answer, and an error carried forward earns{" "}
            {assignment.carriedPercent}%.
            {!sheet.solution && ` Solutions show ${assignment.release}.`}
          </p>
        </section>
      </div>
      {sheet.solution && (
        <section>
          <h2>Worked solution</h2>
          <Solution solution={sheet.solution} />
        </section>
      )}
      <History heading="Your submissions" course={course} submissions={sheet.history} />
      <History
        heading="With your earlier numbers"
        course={course}
        submissions={sheet.earlierHistory}
      />
    </>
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

function TrialNotice({ id, memberId }: Worksheet): ReactNode {
  return (
    <div className="notice notice-row">
      <p>You are trying this as a student would, at any date. Nothing here counts.</p>
      <div className="actions">
        <Link href={`/problems/${id}/students/${memberId}`}>See it as staff do</Link>
        <ActionButton action={restartTrial} values={{ problemId: id }} submit="Start again" />
      </div>
    </div>
  );
}
