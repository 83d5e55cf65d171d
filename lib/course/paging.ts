import { z } from "zod";

const PAGE_SIZE = 50;

const pageNumber = z.coerce.number().int().min(1).max(1_000_000).catch(1);

export interface Page<T> {
  rows: T[];
  number: number;
  hasNext: boolean;
}

/** Asks for one row too many, which tells `pageOf` whether another page follows. */
export function pageQuery(page: unknown): { skip: number; take: number } {
  return { skip: (pageNumber.parse(page) - 1) * PAGE_SIZE, take: PAGE_SIZE + 1 };
}

export function pageOf<T>(rows: T[], page: unknown): Page<T> {
  return {
    rows: rows.slice(0, PAGE_SIZE),
    number: pageNumber.parse(page),
    hasNext: rows.length > PAGE_SIZE,
  };
}

/** Filters a column by a search, in any letter case and with no wildcards. */
export function containing(text: string): { contains: string; mode: "insensitive" } {
  return { contains: text.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
