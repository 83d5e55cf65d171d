import type { ReactNode } from "react";
import { ArchivedNotice } from "@/app/_components/archived";
import { Link } from "@/app/_components/link";
import { PageHeader } from "@/app/_components/page-header";
import { SearchBox } from "@/app/_components/search-box";
import { count } from "@/lib/course/rules/words";
import { load, single, type PageProps } from "@/app/_server/page";
import { browseLibrary, type LibraryEntry, type LibraryTarget } from "@/lib/course/library";
import { AddButton, libraryPath } from "./target";

export default async function LibraryPage({ searchParams }: PageProps): Promise<ReactNode> {
  const query = await searchParams;
  const search = single(query.search);
  const { shelves, target } = await load((actor) =>
    browseLibrary(actor, { search, assignment: query.assignment }),
  );
  const isAdding = target !== null && !target.isArchived;
  return (
    <>
      <PageHeader
        title="Problem library"
        actions={
          <SearchBox label="Search problems" value={search}>
            {target && <input type="hidden" name="assignment" value={target.id} />}
          </SearchBox>
        }
      >
        {shelves.map(({ id, title }) => (
          <a key={id} href={`#${id}`}>
            {title}
          </a>
        ))}
      </PageHeader>
      {target?.isArchived && <ArchivedNotice />}
      {isAdding && (
        <div className="notice notice-row notice-pinned">
          <p>
            <strong>{target.title}</strong> has {count(target.entryIds.length, "problem")}. Choose
            below, or <Link href={`/courses/${target.courseId}/problems`}>write your own</Link>.
          </p>
          <Link className="button button-primary" href={`/assignments/${target.id}/edit`}>
            Back to the assignment
          </Link>
        </div>
      )}
      {shelves.length === 0 && <p className="empty">No problem matches “{search}”.</p>}
      {shelves.map(({ id, title, isOwn, entries }) => (
        <section key={id} id={id}>
          <div className="section-header">
            <h2>{title}</h2>
            {isOwn ? (
              <Link href={`/courses/${id}/problems`}>
                {target?.isArchived ? "Read their sources" : "Write and edit"}
              </Link>
            ) : (
              <Link href={`/theory/${id}`} aria-label={`Theory: ${title}`}>
                Theory
              </Link>
            )}
          </div>
          <ul className="library">
            {entries.map((entry) => (
              <Entry key={entry.id} entry={entry} target={target} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

function Entry({
  entry,
  target,
}: {
  entry: LibraryEntry;
  target: LibraryTarget | null;
}): ReactNode {
  const { id, title, summary, parts, thumbnail } = entry;
  return (
    <li className="card">
      <Link href={libraryPath(`/${id}`, target)}>
        {thumbnail.length > 0 && (
          <div className="thumbnail" aria-hidden>
            {thumbnail.map(({ svg }, index) => (
              <div key={index} dangerouslySetInnerHTML={svg} />
            ))}
          </div>
        )}
        <h3>{title}</h3>
      </Link>
      <p>
        {summary} <span className="muted">{count(parts, "part")}.</span>
      </p>
      {target && !target.isArchived && <AddButton target={target} templateId={id} title={title} />}
    </li>
  );
}
