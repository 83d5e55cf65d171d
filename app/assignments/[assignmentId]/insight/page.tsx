import type { ReactNode } from "react";
import { Histogram } from "@/app/_components/charts/histogram";
import { Link } from "@/app/_components/link";
import { load, single, type PageProps } from "@/app/_server/page";
import { assignmentInsight, type Insight } from "@/lib/course/insight/overview";
import { mayIn } from "@/lib/course/rules/permissions";
import { count } from "@/lib/course/rules/words";
import { InsightHeader } from "./insight-header";
import { PartsChart, PartsGuide } from "./parts-chart";
import { SlipsChart } from "./slips-chart";
import { TurnoutChart } from "./turnout-chart";

export default async function InsightPage(props: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const section = single((await props.searchParams).section);
  const insight = await load((actor) => assignmentInsight(actor, assignmentId, section));
  const { course, problems, turnout } = insight;
  return (
    <>
      <InsightHeader heading={insight} title="Insight" />
      <SectionChoice {...insight} />
      <div className="columns">
        <Scores {...insight} />
        <TurnoutChart turnout={turnout} course={course} />
      </div>
      {problems.map((problem, index) => (
        <section key={problem.id}>
          <div className="section-header">
            <h2>
              {index + 1}. {problem.title}{" "}
              {problem.pool && <span className="badge">Pool {problem.pool}</span>}
            </h2>
            <span className="muted">Answered by {count(problem.students, "student")}</span>
          </div>
          {problem.students === 0 ? (
            <p className="empty">Nobody has answered this problem.</p>
          ) : (
            <div className="card problem-charts">
              <PartsChart problem={problem} />
              <SlipsChart problem={problem} mayMark={mayIn(course, "mark")} />
            </div>
          )}
        </section>
      ))}
      {problems.some(({ students }) => students > 0) && <PartsGuide />}
    </>
  );
}

function SectionChoice({ assignment, sections, section }: Insight): ReactNode {
  if (sections.length < 2) return null;
  const page = `/assignments/${assignment.id}/insight`;
  return (
    <nav className="switcher section-choice" aria-label="Sections">
      {[null, ...sections].map((name) => (
        <Link
          key={name}
          href={name === null ? page : `${page}?${new URLSearchParams({ section: name })}`}
          aria-current={name === section ? "true" : undefined}
        >
          {name ?? "All sections"}
        </Link>
      ))}
    </nav>
  );
}

function Scores({ distribution, turnout }: Insight): ReactNode {
  if (!distribution) {
    return (
      <section>
        <h2>Scores</h2>
        <p className="empty">There are no scores yet.</p>
      </section>
    );
  }
  return (
    <section>
      <div className="section-header">
        <h2>Scores</h2>
        <span className="muted">
          Median {distribution.median}%, mean {distribution.mean}%
        </span>
      </div>
      <div className="card">
        <Histogram bins={distribution.bins} label="Score" unit="%" counted="Students" />
      </div>
      <p className="footnote">
        The scores of the {count(turnout.started, "student")} who started, with penalties and
        overrides. Work still to do counts as zero. A score of exactly 90% is in the top band.
      </p>
    </section>
  );
}
