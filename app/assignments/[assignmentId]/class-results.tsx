import type { ReactNode } from "react";
import { ResultCell, ResultKey } from "@/app/_components/score";
import { Table } from "@/app/_components/table";
import { count } from "@/lib/course/rules/words";
import type { ProblemLine, StudentResults } from "@/lib/course/assignments/overview";
import { formatEarned } from "@/lib/course/rules/score-text";

interface ClassResultsProps {
  problems: ProblemLine[];
  students: StudentResults[];
}

export function ClassResults({ problems, students }: ClassResultsProps): ReactNode {
  const started = students.filter(({ total }) => total.isStarted).length;
  return (
    <section>
      <div className="section-header">
        <h2>Students’ work</h2>
        <span className="muted">
          {started} of {count(students.length, "student")} started. Open a score to review it.
        </span>
      </div>
      <Table label="Scores by problem">
        <thead>
          <tr>
            <th scope="col">Student</th>
            {problems.map(({ id, title, points }) => (
              <th key={id} scope="col" className="number">
                {title}
                <small>{count(points, "point")}</small>
              </th>
            ))}
            <th scope="col" className="number">
              Total
            </th>
          </tr>
        </thead>
        <tbody>
          {students.map(({ id, name, results, total }) => (
            <tr key={id} id={`student-${id}`}>
              <th scope="row">{name}</th>
              {results.map((result, index) => (
                <ResultCell
                  key={index}
                  result={result}
                  href={`/problems/${problems[index]?.id}/students/${id}`}
                  label={`${name}, ${problems[index]?.title}`}
                />
              ))}
              <td className="number strong">{formatEarned(total)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <ResultKey />
    </section>
  );
}
