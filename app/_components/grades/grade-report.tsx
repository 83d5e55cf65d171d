import type { ReactNode } from "react";
import type { GradeReport, ReportLine } from "@/lib/course/grades/report";
import { contributionOf, type CategoryGrade } from "@/lib/course/rules/course-grade";
import {
  formatEarned,
  formatPercent,
  formatPoints,
  formatScore,
} from "@/lib/course/rules/score-text";
import { count } from "@/lib/course/rules/words";
import { Link } from "../link";
import { Table } from "../table";
import { When } from "../when";
import "./grades.css";

interface ReportProps {
  report: GradeReport;
  /** Follows a line's standing, such as a button to excuse it. */
  control?: (line: ReportLine) => ReactNode;
}

export function CourseGrade(report: GradeReport): ReactNode {
  return (
    <p className="course-grade">
      <span className="muted">Course grade{!report.course.isArchived && " so far"}</span>
      <strong>{gradeText(report)}</strong>
    </p>
  );
}

function gradeText({ course, grade }: GradeReport): string {
  if (grade) return `${formatPercent(grade)}%`;
  return course.isArchived ? "None" : "None yet";
}

/** The working behind a course grade. The student and the staff see the same. */
export function GradeWorking({ report, control }: ReportProps): ReactNode {
  const { categories, lines, grade } = report;
  if (lines.length === 0) return <p className="empty">No homework or exam has opened.</p>;
  const groups = [
    ...categories.map(({ id, name, dropLowest }) => ({ id, name, dropLowest })),
    { id: null, name: categories.length > 0 ? "In no category" : "Assignments", dropLowest: 0 },
  ];
  return (
    <div className="grade-report cards">
      {categories.length > 0 && <Weighing {...report} />}
      {groups.map(({ id, name, dropLowest }) => {
        const own = lines.filter(({ categoryId }) => categoryId === id);
        if (own.length === 0) return null;
        return (
          <section key={id} className="grade-lines">
            <h2>{name}</h2>
            <Lines name={name} lines={own} report={report} control={control} />
            {dropLowest > 0 && (
              <p className="footnote">
                Up to {count(dropLowest, "score")} can be dropped, chosen to leave the highest
                percentage. One score always stays.
              </p>
            )}
          </section>
        );
      })}
      {categories.length === 0 && grade && (
        <p>
          The course grade is the points earned on the work that counts: {formatScore(grade)} ={" "}
          <strong>{formatPercent(grade)}%</strong>.
        </p>
      )}
    </div>
  );
}

function Weighing(report: GradeReport): ReactNode {
  const { course, categories } = report;
  const share = course.isArchived ? "Share" : "Share so far";
  return (
    <section>
      <h2>How the grade is reached</h2>
      <Table label="Categories" stacks>
        <thead>
          <tr>
            <th scope="col">Category</th>
            {["Points", "Score", "Weight", share, "Adds"].map((heading) => (
              <th key={heading} scope="col" className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {categories.map((category) => (
            <CategoryRow key={category.id} category={category} isArchived={course.isArchived} />
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={5}>
              Course grade
            </th>
            <td className="number">{gradeText(report)}</td>
          </tr>
        </tfoot>
      </Table>
      <p className="footnote">
        Each category adds its score times its share. The categories with work that is due share the
        grade in proportion to their weights.
      </p>
    </section>
  );
}

function CategoryRow(props: { category: CategoryGrade; isArchived: boolean }): ReactNode {
  const { category, isArchived } = props;
  const nothing = isArchived ? "Nothing counts" : "Nothing counts yet";
  const { name, score, weight } = category;
  const isEmpty = score.possible === 0;
  const contribution = contributionOf(category);
  const cells = {
    Points: isEmpty ? nothing : formatScore(score),
    Score: isEmpty ? "–" : `${formatPercent(score)}%`,
    Weight: formatPoints(weight),
    Share: isEmpty ? "–" : `${formatPoints(contribution.possible)}%`,
    Adds: isEmpty ? "–" : `${formatEarned(contribution)}%`,
  };
  return (
    <tr>
      <th scope="row">{name}</th>
      {Object.entries(cells).map(([label, text]) => (
        <td key={label} className="number" data-label={label}>
          {text}
        </td>
      ))}
    </tr>
  );
}

function Lines(props: ReportProps & { name: string; lines: ReportLine[] }): ReactNode {
  const { name, lines, report, control } = props;
  const { course, student } = report;
  const anchor = course.role === "student" ? "" : `#student-${student.id}`;
  return (
    <Table label={`Scores: ${name}`} stacks>
      <thead>
        <tr>
          <th scope="col">Assignment</th>
          <th scope="col" className="number">
            Points
          </th>
          <th scope="col">In the grade</th>
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <tr key={line.id}>
            <th scope="row">
              <Link href={`/assignments/${line.id}${anchor}`}>{line.title}</Link>
              <small>
                Due <When time={line.dueAt} course={course} />
              </small>
            </th>
            <td className="number" data-label="Points">
              {line.mark ? formatScore(line.mark) : `– / ${formatPoints(line.points)}`}
            </td>
            <td>
              <div className="notice-row">
                {standingOf(line, course.isArchived)}
                {control?.(line)}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function standingOf({ treatment, isHeld, isMissing }: ReportLine, isArchived: boolean): string {
  switch (treatment) {
    case "counted":
      return isMissing ? "Counts: nothing was submitted" : "Counts";
    case "dropped":
      return "Dropped";
    case "excused":
      return "Excused";
    case "not_due":
      if (isArchived) return "Does not count: the course was archived before it was due";
      return isHeld ? "Held back until the exam closes" : "Counts once it is due";
    case "uncategorised":
      return isHeld ? "Does not count; held back until it closes" : "Does not count";
  }
}
