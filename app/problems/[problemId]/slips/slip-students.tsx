import type { ReactNode } from "react";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import { Link } from "@/app/_components/link";
import { WholeNumbers } from "@/app/_components/review/whole-numbers";
import { Table } from "@/app/_components/table";
import type { SlipStudent } from "@/lib/course/review/slips";
import { formatPoints, formatScore } from "@/lib/course/rules/score-text";

export interface Ticks {
  has: (student: SlipStudent) => boolean;
  set: (students: SlipStudent[], isTicked: boolean) => void;
}

interface SlipStudentsProps {
  problemId: string;
  heading: string;
  students: SlipStudent[];
  /** Null for a list that is only read. */
  ticks: Ticks | null;
}

export function SlipStudents(props: SlipStudentsProps): ReactNode {
  const { problemId, heading, students, ticks } = props;
  if (students.length === 0) return null;
  return (
    <div className="long-table">
      <Table label={heading}>
        <thead>
          <tr>
            <th scope="col">
              <Tick ticks={ticks} students={students}>
                {heading}: {students.length}
              </Tick>
            </th>
            <th scope="col">Typed</th>
            <th scope="col" className="number">
              Score
            </th>
          </tr>
        </thead>
        <tbody>
          {students.map((student) => {
            const { id, name, typed, score, ceiling, source, field } = student;
            return (
              <tr key={id}>
                <th scope="row">
                  <Tick ticks={ticks} students={[student]} field={field}>
                    {name}
                  </Tick>
                  {source && <small>{source}</small>}
                  {ticks && ceiling < 1 && (
                    <small>Penalties leave {formatPoints(100 * ceiling)}% of what you give.</small>
                  )}
                </th>
                <td>
                  <code>
                    <WholeNumbers text={typed} />
                  </code>
                </td>
                <td className="number">
                  <Link
                    className="cell-link"
                    href={`/problems/${problemId}/students/${id}`}
                    aria-label={`${formatScore(score)}: ${name}`}
                  >
                    {formatScore(score)}
                  </Link>
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </div>
  );
}

interface TickProps extends Pick<SlipStudentsProps, "ticks" | "students"> {
  field?: SlipStudent["field"];
  children: ReactNode;
}

function Tick({ ticks, students, field, children }: TickProps): ReactNode {
  // Until the page's script has run, it does not know who was left out on this device.
  const isHydrated = useHydrated();
  if (!ticks) return children;
  return (
    <label className="tick">
      <input
        type="checkbox"
        {...field}
        autoComplete="off"
        disabled={!isHydrated}
        checked={isHydrated && students.every(ticks.has)}
        onChange={(event) => ticks.set(students, event.target.checked)}
      />
      {children}
    </label>
  );
}
