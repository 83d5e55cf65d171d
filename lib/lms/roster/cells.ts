import { emailAddress, storable } from "@/lib/service/input";

const SUFFIX = /^(jr|sr|ii|iii|iv|phd)\.?$/i;

/** A cell without stray spaces, invisible marks and codes, or Excel's ="…" around text. */
export function tidy(cell: string): string {
  return storable(cell)
    .normalize("NFC")
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1");
}

/** Letters and digits alone, without case or accents, for comparing words. */
export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The address in a cell, which may be written as a link or as `Name <address>`. */
export function addressIn(cell: string): string | null {
  if (cell.length > 400 || !cell.includes("@")) return null;
  const bare = (/<([^<>]*)>$/.exec(cell)?.[1] ?? cell).replace(/^mailto:|[.,;]$/gi, "");
  return emailAddress.safeParse(bare.replace(/^'(.*)'$/, "$1")).data ?? null;
}

/** Turns "Chen, Mei" into "Mei Chen". */
export function inSpokenOrder(name: string): string {
  const parts = name.split(",").flatMap((part) => part.trim() || []);
  const [family, given, ...more] = parts.filter((part) => !SUFFIX.test(part));
  if (!given || more.length > 0) return parts.join(", ");
  return [given, family, ...parts.filter((part) => SUFFIX.test(part))].join(" ");
}
