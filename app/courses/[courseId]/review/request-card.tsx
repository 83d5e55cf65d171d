import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { AnswerTable, ReviewedHistory } from "@/app/_components/problem/reviewed-history";
import { Solution } from "@/app/_components/problem/solution";
import { Statement } from "@/app/_components/problem/statement";
import { RequestThread } from "@/app/_components/review/request-thread";
import { ScoreBar } from "@/app/_components/score";
import type { Review } from "@/lib/course/grades/review";
import type { OpenRequest, Queue } from "@/lib/course/review/queue";
import { scoreAtStake } from "@/lib/course/review/reply-rule";
import { mayIn } from "@/lib/course/rules/permissions";
import { formatScore } from "@/lib/course/rules/score-text";
import { found } from "@/lib/service/errors";
import { Key, KeyboardArea } from "./keyboard-area";
import { queuePath } from "./queue-path";
import { ReplyForm, UnsentReply } from "./reply-form";

export function RequestCard({ queue, current }: { queue: Queue; current: OpenRequest }): ReactNode {
  const { course, filter, total } = queue;
  const { work, number } = current;
  const request = found(work.requests.find(({ id }) => id === current.id));
  const part = found(work.parts.find(({ id }) => id === request.part));
  const { score } = part;
  const atStake = scoreAtStake(work.score, score);
  const answers = work.rounds
    .flatMap(({ history }) => history.flatMap((submission) => submission.answers))
    .filter((answer) => answer.part === part.id);
  const slip = answers.find(({ isCounted }) => isCounted)?.slip;
  const mayMark = mayIn(course, "mark");
  const linkTo = (id: string | null): string | null =>
    id && queuePath(course.id, filter, { request: id });
  const links = [
    { key: "k", text: "Previous", href: linkTo(current.previousId) },
    { key: "j", text: "Next", href: linkTo(current.nextId) },
    { key: "o", text: "All their work", href: `/problems/${work.id}/students/${work.student.id}` },
    {
      key: "s",
      text: "Settle everyone with this slip",
      href:
        slip &&
        mayMark &&
        `/problems/${work.id}/slips?${new URLSearchParams({ part: part.id, slip: slip.id })}`,
    },
  ];

  return (
    // A reply takes away the form, which may have the focus, so the area starts again.
    <KeyboardArea
      key={request.reply ? "answered" : "waiting"}
      label={`Request from ${work.student.name}`}
    >
      <div className="section-header">
        <div>
          <h2>{work.student.name}</h2>
          <p className="page-facts">
            {number && `${number} of ${total}. `}
            {work.assignment.title}: {work.title}
          </p>
        </div>
        <ScoreBar score={score} />
      </div>
      <RequestThread
        {...work}
        requests={work.requests.filter((other) => other.part === part.id)}
        asker={work.student.name}
      />
      <AnswerTable label="Their answers to this part, newest first" answers={answers} />
      {score.explanation && <p className="footnote">{score.explanation}</p>}
      {atStake.override && (
        <p className="notice">
          {atStake.override.author} set the score of{" "}
          {atStake === score ? "this part" : "the whole problem"} to {formatScore(atStake)}:{" "}
          <q>{atStake.override.reason}</q>
        </p>
      )}
      {!request.reply && mayMark && (
        <ReplyForm
          requestId={request.id}
          filter={filter}
          seen={work.seen}
          score={atStake}
          isWholeProblem={atStake !== score}
        />
      )}
      {request.reply && (
        <UnsentReply requestId={request.id} sent={request.reply} isOwnReply={current.isOwnReply} />
      )}
      <p className="actions key-links">
        {links.map(
          ({ key, text, href }) =>
            href && (
              <Link key={key} href={href} aria-keyshortcuts={key} scroll={!"jk".includes(key)}>
                <Key name={key} />
                {text}
              </Link>
            ),
        )}
      </p>
      <Background work={work} />
    </KeyboardArea>
  );
}

function Background({ work: { course, rounds } }: { work: Review }): ReactNode {
  const round = rounds.find(({ history }) => history.length > 0);
  if (!round) return null;
  return (
    <details className="request-background">
      <summary aria-keyshortcuts="w">
        <Key name="w" />
        Their problem, submissions and worked solution
      </summary>
      <Statement problem={round.problem} />
      <ReviewedHistory course={course} round={round} />
      <Solution solution={round.solution} departure={round.departureStep} />
    </details>
  );
}
