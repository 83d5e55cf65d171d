import type { ReactNode } from "react";
import type { Page } from "@/lib/course/paging";
import { Link } from "./link";

export function Pager(props: { page: Page<unknown>; query?: Record<string, string> }): ReactNode {
  const { page, query } = props;
  if (page.number === 1 && !page.hasNext) return null;
  const to = (number: number): string => `?${new URLSearchParams({ ...query, page: `${number}` })}`;
  return (
    <nav className="pager" aria-label="Pages">
      {page.number > 1 && <Link href={to(page.number - 1)}>Newer</Link>}
      <span>Page {page.number}</span>
      {page.hasNext && <Link href={to(page.number + 1)}>Older</Link>}
    </nav>
  );
}
