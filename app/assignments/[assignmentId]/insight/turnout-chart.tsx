import type { ReactNode } from "react";
import { Bar, Key, type Tone } from "@/app/_components/charts/bars";
import { When } from "@/app/_components/when";
import type { CourseHeading } from "@/lib/course/heading";
import type { Turnout } from "@/lib/course/insight/overview";
import { count } from "@/lib/course/rules/words";

/** Longer lists start folded. */
const MOST_SHOWN = 8;

export function TurnoutChart(props: { turnout: Turnout; course: CourseHeading }): ReactNode {
  const { turnout, course } = props;
  const groups = (
    [
      { text: "Opened, nothing submitted", tone: "light", students: turnout.opened },
      { text: "Not opened", tone: "amber", students: turnout.unopened },
      { text: "Not joined the course", tone: "grey", students: turnout.unjoined },
    ] as const
  ).filter(({ students }) => students.length > 0);
  const waiting = groups.reduce((sum, { students }) => sum + students.length, 0);
  const total = turnout.started + waiting;
  const stages: { text: string; tone: Tone; size: number }[] = [
    { text: "Started", tone: "dark", size: turnout.started },
    ...groups.map(({ text, tone, students }) => ({ text, tone, size: students.length })),
  ];
  return (
    <section>
      <div className="section-header">
        <h2>Who has not started</h2>
        <span className="muted">
          {waiting} of {count(total, "student")}
        </span>
      </div>
      <div className="card turnout">
        <Bar segments={stages.map(({ size, tone }) => ({ share: size / (total || 1), tone }))} />
        <Key entries={stages.map(({ text, tone, size }) => ({ text: `${text}: ${size}`, tone }))} />
        {waiting === 0 && <p>{total === 0 ? "There are no students." : "Everyone has started."}</p>}
        {groups.map(({ text, students }) => (
          <details key={text} open={students.length <= MOST_SHOWN}>
            <summary className="strong">
              {text} ({students.length})
            </summary>
            <ul className="names">
              {students.map(({ id, name, section, extendedTo }) => (
                <li key={id}>
                  {name} {section && <span className="muted">{section}</span>}
                  {extendedTo && (
                    <small className="muted">
                      Extended to <When time={extendedTo} course={course} />
                    </small>
                  )}
                </li>
              ))}
            </ul>
          </details>
        ))}
      </div>
      <p className="footnote">
        A student has started once they submit an answer or are given a score.
        {turnout.excused > 0 &&
          ` This page leaves out ${count(turnout.excused, "excused student")}.`}
      </p>
    </section>
  );
}
