import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { ReviewedHistory } from "@/app/_components/problem/reviewed-history";
import { Solution } from "@/app/_components/problem/solution";
import { Statement } from "@/app/_components/problem/statement";
import { RemovedBadge } from "@/app/_components/review/removed-badge";
import { RequestThread } from "@/app/_components/review/request-thread";
import { load, type PageProps } from "@/app/_server/page";
import { reviewWork, type ReviewedRound } from "@/lib/course/grades/review";
import { NewNumbersCard } from "./new-numbers-card";
import { ScoreCard } from "./score-card";

export default async function ReviewPage({
  params,
}: PageProps<"problemId" | "memberId">): Promise<ReactNode> {
  const { problemId, memberId } = await params;
  const review = await load((actor) => reviewWork(actor, problemId, memberId));
  const { course, assignment, student } = review;
  const [current, ...earlier] = review.rounds;
  const counting = earlier.find(({ history }) =>
    history.some(({ answers }) => answers.some(({ isCounted }) => isCounted)),
  );
  const neighbours = Object.entries({
    "Previous student": review.previousId,
    "Next student": review.nextId,
  }).filter(([, id]) => id !== null);

  return (
    <>
      <CourseNav course={course} />
      <PageHeader
        title={`${student.name}: ${review.title}`}
        back={{ href: `/assignments/${assignment.id}`, text: assignment.title }}
        actions={neighbours.map(([text, id]) => (
          <Link
            key={text}
            className="button button-plain"
            href={`/problems/${problemId}/students/${id}`}
          >
            {text}
          </Link>
        ))}
      >
        {student.isRemoved && <RemovedBadge />}
        <span>{student.email}</span>
      </PageHeader>
      {review.requests.length > 0 && (
        <section className="card">
          <h2>Requests for review</h2>
          <RequestThread
            {...review}
            asker={student.name}
            linksToQueue={!student.isRemoved && !course.isArchived}
          />
        </section>
      )}
      {current && (
        <section aria-label="Submissions">
          {counting && <EarlierWorkNote current={current} counting={counting} />}
          {(!counting || current.history.length > 0) && (
            <ReviewedHistory course={course} round={current} />
          )}
        </section>
      )}
      <div className="worksheet">
        <section>
          <h2>Their problem</h2>
          {current && <RedrawNote round={current} />}
          {current ? (
            <Statement problem={current.problem} />
          ) : (
            <p className="empty">They have not opened this problem, so they have no numbers yet.</p>
          )}
          <NewNumbersCard review={review} />
        </section>
        <ScoreCard review={review} />
      </div>
      {current && (
        <section>
          <h2>Worked solution, in their numbers</h2>
          <Solution solution={current.solution} departure={current.departureStep} />
        </section>
      )}
      {earlier.map((round) => (
        <section key={round.id}>
          <h2>With earlier numbers</h2>
          <RedrawNote round={round} />
          <Statement problem={round.problem} />
          <div id={anchorOf(round)}>
            <ReviewedHistory course={course} round={round} />
          </div>
        </section>
      ))}
    </>
  );
}

function anchorOf(round: ReviewedRound): string {
  return `submissions-${round.id}`;
}

function EarlierWorkNote(props: { current: ReviewedRound; counting: ReviewedRound }): ReactNode {
  return (
    <p className="notice">
      {props.current.history.length === 0 && "They have submitted nothing with their new numbers. "}
      Answers that they gave with earlier numbers still count.{" "}
      <Link href={`#${anchorOf(props.counting)}`}>See those answers</Link>
    </p>
  );
}

function RedrawNote({ round }: { round: ReviewedRound }): ReactNode {
  if (!round.redrawReason) return null;
  return (
    <p className="notice">
      Staff gave them these numbers in place of earlier ones: <q>{round.redrawReason}</q>
    </p>
  );
}
