import type { ReactNode } from "react";
import { Bar, Key } from "@/app/_components/charts/bars";
import { Maths } from "@/app/_components/html";
import { Link } from "@/app/_components/link";
import type { ProblemInsight } from "@/lib/course/insight/problems";

const KEY = [
  { tone: "amber", text: "Still in their answer" },
  { tone: "light", text: "Since changed" },
] as const;

export function SlipsChart(props: { problem: ProblemInsight; mayMark: boolean }): ReactNode {
  const { problem, mayMark } = props;
  const { slips, students: total } = problem;
  if (slips.length === 0) {
    return (
      <div>
        <h3>Slips</h3>
        <p className="muted">Nobody has given a wrong answer.</p>
      </div>
    );
  }
  return (
    <div>
      <h3>Slips</h3>
      <Key entries={KEY} />
      <table className="chart-table slips" aria-label={`Slips in ${problem.title}`}>
        <thead>
          <tr>
            <th scope="col">Slip</th>
            <th scope="col">Students, of {total}</th>
          </tr>
        </thead>
        <tbody>
          {slips.map(({ id, title, parts, students, standing }) => (
            <tr key={id}>
              <th scope="row">
                {title}
                <small className="symbols">
                  {parts.map((symbol, index) => (
                    <Maths key={index} html={symbol} />
                  ))}
                </small>
              </th>
              <td>
                <Bar
                  segments={[
                    { share: standing / total, tone: "amber" },
                    { share: (students - standing) / total, tone: "light" },
                  ]}
                >
                  {students}
                </Bar>
                <small>{standing} still in their answer</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="footnote">
        Each student counts once for a slip, however often they made it. The symbols are the parts
        where it showed.{" "}
        {mayMark && (
          <>
            <Link href={`/problems/${problem.id}/slips`}>Give points for a slip</Link>.
          </>
        )}
      </p>
    </div>
  );
}
