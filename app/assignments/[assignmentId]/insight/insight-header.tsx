import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Deadline, PhaseBadge } from "@/app/_components/when";
import type { InsightHeading } from "@/lib/course/insight/class-work";
import "./insight.css";

const VIEWS = [
  { title: "Insight", path: "insight", text: "The class" },
  { title: "Matching answers", path: "insight/matches", text: "Matching answers" },
] as const;

interface InsightHeaderProps {
  heading: InsightHeading;
  title: (typeof VIEWS)[number]["title"];
}

export function InsightHeader({ heading, title }: InsightHeaderProps): ReactNode {
  const { course, assignment, isLimited } = heading;
  const home = `/assignments/${assignment.id}`;
  const views = (
    <nav className="switcher" aria-label="Insight">
      {VIEWS.map((view) => (
        <Link
          key={view.path}
          href={`${home}/${view.path}`}
          aria-current={view.title === title ? "page" : undefined}
        >
          {view.text}
        </Link>
      ))}
    </nav>
  );
  return (
    <>
      <CourseNav course={course} />
      <PageHeader title={title} back={{ href: home, text: assignment.title }} actions={views}>
        <PhaseBadge phase={assignment.phase} />
        <Deadline assignment={assignment} course={course} />
        {isLimited && <span className="badge">Your sections only</span>}
      </PageHeader>
    </>
  );
}
