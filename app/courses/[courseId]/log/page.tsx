import type { ReactNode } from "react";
import { CourseNav } from "@/app/_components/course-nav";
import { PageHeader } from "@/app/_components/page-header";
import { Pager } from "@/app/_components/pager";
import { SearchBox } from "@/app/_components/search-box";
import { Table } from "@/app/_components/table";
import { When } from "@/app/_components/when";
import { load, queryFields, type PageProps } from "@/app/_server/page";
import { readLog } from "@/lib/course/log";

export default async function LogPage(props: PageProps<"courseId">): Promise<ReactNode> {
  const { courseId } = await props.params;
  const { page, search = "" } = queryFields(await props.searchParams);
  const { course, lines } = await load((actor) => readLog(actor, courseId, page, search));
  return (
    <>
      <CourseNav course={course} current="Log" />
      <PageHeader title="Log" actions={<SearchBox label="Name or words" value={search} />}>
        Every change that staff made to a grade, a policy or a place.
      </PageHeader>
      <Table label="Changes, newest first" stacks>
        <thead>
          <tr>
            <th scope="col">Who</th>
            <th scope="col">What</th>
            <th scope="col">When</th>
          </tr>
        </thead>
        <tbody>
          {lines.rows.map(({ id, author, summary, createdAt }) => (
            <tr key={id}>
              <th scope="row">{author}</th>
              <td className="wraps">{summary}</td>
              <td className="muted">
                <When time={createdAt} course={course} />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {lines.rows.length === 0 && <p className="footnote">No change matches that search.</p>}
      <Pager page={lines} query={{ search }} />
    </>
  );
}
