import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { Table } from "@/app/_components/table";
import type { GradeCell, GradeRow } from "@/lib/course/grades/grade-table";
import type { Gradebook } from "@/lib/course/grades/gradebook";
import type { Treatment } from "@/lib/course/rules/course-grade";
import { mayIn } from "@/lib/course/rules/permissions";
import type { Score } from "@/lib/course/rules/score";
import { formatEarned, formatPercent, formatPoints } from "@/lib/course/rules/score-text";
import { count } from "@/lib/course/rules/words";

const NOTES: Record<Treatment, string> = {
  counted: "",
  dropped: "dropped",
  excused: "excused",
  not_due: "not due",
  uncategorised: "in no category",
};

export function GradeGrid({ course, categories, columns, page }: Gradebook): ReactNode {
  return (
    <div className="gradebook">
      <Table label="Grades">
        <thead>
          <tr>
            <th scope="col">Student</th>
            <th scope="col" className="number summed">
              Course grade {!course.isArchived && <small>so far</small>}
            </th>
            {categories.map(({ id, name, weight }) => (
              <th key={id} scope="col" className="number summed">
                {name} <small>weight {formatPoints(weight)}</small>
              </th>
            ))}
            {columns.map(({ id, title, points }) => (
              <th key={id} scope="col" className="number">
                <Link href={`/assignments/${id}`}>{title}</Link>
                <small>{count(points, "point")}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {page.rows.map((row) => (
            <Row key={row.student.id} {...row} />
          ))}
        </tbody>
      </Table>
      <p className="footnote">
        Scores in <i>italics</i> are{" "}
        {course.isArchived
          ? "for work that was not due when the course was archived,"
          : "not yet due"}{" "}
        or in no category, and <s>struck out</s> ones are dropped. A red 0 is due with nothing
        submitted. EX is excused, – is not started, and * includes an override. Open a student to
        see how their grade is reached{mayIn(course, "manage") && ", or to excuse work"}.
      </p>
    </div>
  );
}

function percentText(score: Score | null): string {
  return score && score.possible > 0 ? `${formatPercent(score)}%` : "–";
}

function Row({ student, grade, categories, cells }: GradeRow): ReactNode {
  return (
    <tr>
      <th scope="row">
        <Link href={`/students/${student.id}`}>{student.name}</Link>
        {student.section && <small>Section {student.section}</small>}
      </th>
      <td className="number summed strong">{percentText(grade)}</td>
      {categories.map(({ id, score }) => (
        <td key={id} className="number summed">
          {percentText(score)}
        </td>
      ))}
      {cells.map((cell) => (
        <Cell key={cell.column.id} cell={cell} student={student} />
      ))}
    </tr>
  );
}

function Cell({ cell, student }: { cell: GradeCell; student: GradeRow["student"] }): ReactNode {
  const { column, mark, result, treatment } = cell;
  const blank = treatment === "excused" ? "EX" : "–";
  const text = mark ? formatEarned(mark) + (result.isOverridden ? "*" : "") : blank;
  const facts = [text, !result.isStarted && "not started", NOTES[treatment]].filter(Boolean);
  const look = result.isStarted ? "" : "mark-missing";
  return (
    <td className="number">
      <Link
        className={`cell-link ${treatment === "counted" ? look : "mark-aside"}`}
        href={`/assignments/${column.id}#student-${student.id}`}
        aria-label={`${facts.join(", ")}: ${student.name}, ${column.title}`}
      >
        {treatment === "dropped" ? <s>{text}</s> : text}
      </Link>
    </td>
  );
}
