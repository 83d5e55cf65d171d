import type { ReactNode } from "react";
import { currencyOf } from "@/app/_components/currency";
import { CourseNav } from "@/app/_components/course-nav";
import { ExamCard } from "@/app/_components/exam/exam-card";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { Statement } from "@/app/_components/problem/statement";
import { Deadline, PhaseBadge } from "@/app/_components/when";
import { load, type PageProps } from "@/app/_server/page";
import { may } from "@/lib/course/rules/permissions";
import type { Progress } from "@/lib/course/work/progress";
import { openWorksheet, type Worksheet } from "@/lib/course/work/worksheet";
import { AnswerForm } from "./_answers/answer-form";
import { AnswersHeader } from "./_answers/answers-header";
import { HandInGuard } from "./_answers/hand-in-guard";
import { SolutionNote } from "./_answers/solution-note";
import { History } from "./history";
import { ProgressProvider } from "./live-progress";
import { RegradeNotices, ReviewSection } from "./reviews";
import { TrialNotice } from "./trial-notice";

export default async function ProblemPage({ params }: PageProps<"problemId">): Promise<ReactNode> {
  const { problemId } = await params;
  const sheet = await load((actor) => openWorksheet(actor, problemId));
  const { course, assignment, problem } = sheet;
  const { id, variantId, decimal, printUnits, isOpen, closesAt, hasAttempts } = sheet;
  const number = sheet.siblings.findIndex((sibling) => sibling.id === id) + 1;
  const address = { variantId, problemId: id, assignmentId: assignment.id, number };
  const kind = sheet.isTrial ? "practice" : assignment.kind;
  return (
    <ProgressProvider problemId={id} drawn={progressOn(sheet)} {...currencyOf([assignment])}>
      <CourseNav course={course} />
      <PageHeader
        title={problem.title}
        back={{ href: `/assignments/${assignment.id}`, text: assignment.title }}
        actions={<ProblemSwitcher {...sheet} />}
      >
        <PhaseBadge phase={assignment.phase} />
        <Deadline assignment={assignment} course={course} />
      </PageHeader>
      {sheet.isTrial && (
        <TrialNotice
          problemId={id}
          staffId={may(course.role, "review") ? sheet.memberId : null}
          hasSolution={sheet.solution !== null}
          isOpen={isOpen}
          isArchived={course.isArchived}
        />
      )}
      {assignment.kind === "exam" && !sheet.isTrial && (
        <HandInGuard>
          <ExamCard course={course} assignment={assignment} />
        </HandInGuard>
      )}
      <RedrawNotice {...sheet} />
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
            {...{ address, kind, decimal, printUnits, isOpen, closesAt, hasAttempts }}
          />
          <p className="footnote">
            {isOpen && hasAttempts && "Send any parts you like: an empty box uses no attempt. "}
            {assignment.scoring.join(" ")}
            {!sheet.solution && ` Solutions show ${assignment.release}.`}
            <SolutionNote />
          </p>
        </section>
      </div>
      <ReviewSection {...sheet} />
      {sheet.solution && (
        <section>
          <h2 id="solution" tabIndex={-1}>
            Worked solution
          </h2>
          <Solution solution={sheet.solution} />
        </section>
      )}
      <History heading="Your submissions" of="history" />
      <History heading="With your earlier numbers" of="earlierHistory" />
    </ProgressProvider>
  );
}

/** Leaves out the typeset problem, which would otherwise be sent to the browser twice. */
function progressOn(sheet: Worksheet): Progress {
  const { variantId, asOf, parts, draft, score, history, earlierHistory } = sheet;
  const { reviews, holdingSolution, surroundings } = sheet;
  const work = { variantId, asOf, parts, draft, score, history, earlierHistory };
  return { ...work, reviews, holdingSolution, surroundings };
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

function RedrawNotice({ isRedrawn, redrawReason, assignment }: Worksheet): ReactNode {
  if (!isRedrawn) return null;
  return (
    <p className="notice">
      {redrawReason === null ? (
        "This problem was reopened after you saw its solution, so you have new numbers."
      ) : (
        <>
          Staff gave you new numbers: <q>{redrawReason}</q>
        </>
      )}{" "}
      {assignment.counted === "best"
        ? "You keep the points that you had earned."
        : "Each earlier answer counts until you replace it, and a new one counts even if it earns less."}
    </p>
  );
}
