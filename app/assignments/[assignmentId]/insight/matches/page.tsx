import type { ReactNode } from "react";
import { load, type PageProps } from "@/app/_server/page";
import { matchingAnswers } from "@/lib/course/insight/matches";
import { count } from "@/lib/course/rules/words";
import { FLAG_CHANCE } from "@/lib/insight/matching";
import { InsightHeader } from "../insight-header";
import { FlagCard } from "./flag-card";

export default async function MatchesPage(props: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const matches = await load((actor) => matchingAnswers(actor, assignmentId));
  const { course, compared, flags } = matches;
  return (
    <>
      <InsightHeader heading={matches} title="Matching answers" />
      <p className="notice">
        <strong>For you to judge.</strong> A student is listed if their answers are wrong for their
        own numbers and right for a classmate’s. That does not show how it came about, or that the
        classmate knew. No score is changed, and students never see this page. Ask to see the
        working before you conclude anything.
      </p>
      {flags.length === 0 && (
        <p className="empty">No match was found among {count(compared, "student")}.</p>
      )}
      {flags.map((flag) => (
        <FlagCard key={flag.student.id} flag={flag} course={course} />
      ))}
      <section>
        <h2>How to read the odds</h2>
        <dl className="guide">
          <div>
            <dt>What they are</dt>
            <dd>
              An estimate of the chance that a student’s own mistakes would fit any classmate this
              well. They are not the chance that the student is innocent. A student is listed at 1
              in {(1 / FLAG_CHANCE).toLocaleString("en")} or rarer, so over many assignments a large
              class can have an honest student here.
            </dd>
          </div>
          <div>
            <dt>What counts</dt>
            <dd>
              The more figures agree, the more a part counts. It counts for less, or nothing, if it
              follows from the other parts, if a known slip or a carried error explains it, or if
              the student tried many values.
            </dd>
          </div>
          <div>
            <dt>What is not seen</dt>
            <dd>
              A shared method or spreadsheet worked with a student’s own numbers, copied answers
              that were wrong for the classmate too, and many matches of only three figures. An
              empty list does not show that nobody copied.
            </dd>
          </div>
        </dl>
      </section>
    </>
  );
}
