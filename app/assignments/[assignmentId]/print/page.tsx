import type { ReactNode } from "react";
import { Prose } from "@/app/_components/html";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Solution } from "@/app/_components/problem/solution";
import { PartList, Statement } from "@/app/_components/problem/statement";
import { When } from "@/app/_components/when";
import { count } from "@/lib/course/rules/words";
import { load, type PageProps } from "@/app/_server/page";
import { printAssignment } from "@/lib/course/assignments/printout";
import { PrintButton } from "./print-button";

export default async function PrintPage(props: PageProps<"assignmentId">): Promise<ReactNode> {
  const { assignmentId } = await props.params;
  const { variant, solutions } = await props.searchParams;
  const withSolutions = solutions === "yes";
  const { course, assignment, instructions, owner, sample, problems } = await load((actor) =>
    printAssignment(actor, assignmentId, { variant, withSolutions }),
  );
  const to = (show: boolean, number: number | null): string =>
    `?solutions=${show ? "yes" : "no"}${number === null ? "" : `&variant=${number}`}`;

  return (
    <article className="printout">
      <PageHeader
        title={assignment.title}
        back={{ href: `/assignments/${assignmentId}`, text: "Back to the assignment" }}
        actions={
          <>
            {sample !== null && <Link href={to(withSolutions, sample + 1)}>Other numbers</Link>}
            <Link href={to(!withSolutions, sample)}>
              {withSolutions ? "Without solutions" : "With solutions"}
            </Link>
            <PrintButton />
          </>
        }
      >
        <span>
          {course.code} {course.title}
        </span>
        <span>{owner}</span>
        <span>
          Due <When time={assignment.dueAt} course={course} />
        </span>
      </PageHeader>
      {withSolutions && problems.some(({ solution }) => !solution) && (
        <p className="notice screen-only">Solutions show {assignment.release}.</p>
      )}
      <Prose html={instructions} />
      {problems.map(({ id, points, problem, parts, solution }, index) => (
        <section key={id}>
          <div className="section-header">
            <h2>
              {index + 1}. {problem.title}
            </h2>
            <span className="muted">{count(points, "point")}</span>
          </div>
          <Statement problem={problem} />
          <PartList parts={parts} />
          {solution && <h3>Worked solution</h3>}
          {solution && <Solution solution={solution} />}
        </section>
      ))}
    </article>
  );
}
