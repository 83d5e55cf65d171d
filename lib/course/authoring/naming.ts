/** An id that the problem format accepts, from any text. */
export function slugOf(text: string): string {
  const words = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const slug = words.replace(/[^a-z0-9]+/g, "-").replace(/^[^a-z]+/, "");
  return slug.slice(0, 50).replace(/-$/, "") || "problem";
}

export function listedTitle(title: string): string {
  const short = title.trim().slice(0, 200);
  return short.replace(/[\0\p{Surrogate}]/gu, "") || "Untitled problem";
}

export function copyNames(id: string, title: string): { id: string; title: string } {
  return { id: `${slugOf(id)}-copy`, title: `${listedTitle(title.slice(0, 190))} (copy)` };
}
