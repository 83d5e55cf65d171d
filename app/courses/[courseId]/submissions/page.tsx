import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { Pager } from "@/app/_components/pager";
import { VerdictBadge } from "@/app/_components/problem/verdict";
import { RemovedBadge } from "@/app/_components/review/removed-badge";
import { SearchBox } from "@/app/_components/search-box";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import { load, single, type PageProps } from "@/app/_server/page";
import { listSubmissions } from "@/lib/course/grades/submissions";
import type { Verdict } from "@/lib/course/work/history";

export default async function SubmissionsPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const query = await props.searchParams;
  const search = single(query.search);
  const { course, lines } = await load((actor) =>
    listSubmissions(actor, courseId, { search, page: query.page }),
  );
  return (
    <>
      <CourseNav course={course} current="Submissions" />
      <PageHeader
        title="Submissions"
        actions={<SearchBox label="Find a student" value={search} />}
      />
      {lines.rows.length === 0 ? (
        <p className="empty">No submissions {search ? "match that search" : "yet"}.</p>
      ) : (
        <Table label="Submissions, newest first" stacks>
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Problem</th>
              <th scope="col">Verdicts</th>
              <th scope="col">Submitted</th>
            </tr>
          </thead>
          <tbody>
            {lines.rows.map((line) => (
              <tr key={line.id}>
                <th scope="row">
                  {line.student} {line.isRemoved && <RemovedBadge />}
                </th>
                <td>
                  <Link href={`/problems/${line.problemId}/students/${line.memberId}`}>
                    {line.problem}
                  </Link>
                  <small>{line.assignment}</small>
                </td>
                <td>
                  <Tally verdicts={line.verdicts} />
                </td>
                <td className="muted">
                  <When time={line.submittedAt} course={course} />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager page={lines} query={{ search }} />
    </>
  );
}

function Tally({ verdicts }: { verdicts: Verdict[] }): ReactNode {
  return (
    <span className="tally">
      {(["correct", "carried", "incorrect", "invalid"] as const).map((verdict) => {
        const times = verdicts.filter((each) => each === verdict).length;
        return times > 0 && <VerdictBadge key={verdict} verdict={verdict} times={times} />;
      })}
    </span>
  );
}
