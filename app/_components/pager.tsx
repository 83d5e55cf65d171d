import type { ReactNode } from "react";
import type { Page } from "@/lib/course/paging";
import { Link } from "./link";

interface PagerProps {
  page: Page<unknown>;
  query?: Record<string, string>;
  /** The links to the page before and the page after. */
  words?: [string, string];
}

export function Pager({ page, query, words = ["Newer", "Older"] }: PagerProps): ReactNode {
  if (page.number === 1 && !page.hasNext) return null;
  const to = (number: number): string => `?${new URLSearchParams({ ...query, page: `${number}` })}`;
  return (
    <nav className="pager" aria-label="Pages">
      {page.number > 1 && <Link href={to(page.number - 1)}>{words[0]}</Link>}
      <span>Page {page.number}</span>
      {page.hasNext && <Link href={to(page.number + 1)}>{words[1]}</Link>}
    </nav>
  );
}
