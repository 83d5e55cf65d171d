import type { ReactNode } from "react";
import { Maths } from "@/app/_components/html";
import { Link } from "@/app/_components/link";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import type { CourseHeading } from "@/lib/course/heading";
import type { Flag, MatchedPart, MatchedProblem } from "@/lib/course/insight/matches";
import { count } from "@/lib/course/rules/words";
import { describeChance } from "@/lib/insight/odds";

interface FlagProps {
  flag: Flag;
  course: CourseHeading;
}

export function FlagCard({ flag, course }: FlagProps): ReactNode {
  const { student, classmate, classmates, chance, twinChance, problems } = flag;
  return (
    <section className="card flag">
      <h2>
        {student.name}’s answers fit {classmate.name}’s numbers
      </h2>
      {[student, classmate]
        .filter(({ isRemoved }) => isRemoved)
        .map(({ id, name }) => (
          <p key={id}>
            <span className="badge">Removed</span> {name} is no longer in the course.
          </p>
        ))}
      <p>
        The odds of a coincidence are <strong>{describeChance(chance)}</strong>, allowing for the{" "}
        {count(classmates, "classmate")} compared.
      </p>
      <p className="muted">
        Had the answers come from some other set of numbers, such as a practice problem or last
        year’s, the odds that a classmate would have the same are {describeChance(twinChance)}.
      </p>
      {problems.map((problem) => (
        <ProblemEvidence key={problem.id} flag={flag} course={course} problem={problem} />
      ))}
    </section>
  );
}

function ProblemEvidence(props: FlagProps & { problem: MatchedProblem }): ReactNode {
  const { flag, course, problem } = props;
  const { student, classmate } = flag;
  const pair = [
    { ...student, openedAt: problem.openedAt },
    { ...classmate, openedAt: problem.classmateOpenedAt },
  ];
  return (
    <>
      <h3>{problem.title}</h3>
      <Table label={`Evidence: ${student.name}, ${problem.title}`} stacks>
        <thead>
          <tr>
            <th scope="col">Part</th>
            <th scope="col">Typed</th>
            <th scope="col">Right for {student.name}</th>
            <th scope="col">Right for {classmate.name}</th>
            <th scope="col">Fit</th>
          </tr>
        </thead>
        <tbody>
          {problem.parts.map((part) => (
            <PartEvidence key={part.id} part={part} course={course} />
          ))}
        </tbody>
      </Table>
      <ul className="pair">
        {pair.map(({ id, name, section, openedAt }) => (
          <li key={id}>
            <Link href={`/problems/${problem.id}/students/${id}`}>{name}’s work</Link>{" "}
            <span className="muted">
              {section && `(${section}) `}opened <When time={openedAt} course={course} />
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}

function PartEvidence({ part, course }: { part: MatchedPart; course: CourseHeading }): ReactNode {
  const { classmateRightAt, explanation } = part;
  return (
    <tr>
      <th scope="row">
        <Maths html={part.symbol} /> <small>{part.label}</small>
      </th>
      <td data-label="Typed">
        <code>{part.typed}</code>
        <small>
          <When time={part.typedAt} course={course} />
        </small>
      </td>
      <td data-label="Own">{part.ownReference}</td>
      <td data-label="Classmate">
        {part.classmateReference}
        <small>
          {classmateRightAt ? (
            <>
              Submitted <When time={classmateRightAt} course={course} />
            </>
          ) : (
            "No correct answer submitted"
          )}
        </small>
      </td>
      <td data-label="Fit">
        {part.isExact ? "To the last figure" : "Within 1%"}
        {explanation && <small>Marked as: {explanation}</small>}
        {!part.counts && <small>Adds nothing to the odds</small>}
      </td>
    </tr>
  );
}
