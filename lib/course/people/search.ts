import type { Member } from "@/lib/db/client";
import { folded } from "@/lib/lms/roster/cells";

type Searched = Pick<Member, "name" | "email" | "username" | "studentId">;

/** Every word of the search, in any order, whatever its case, accents and punctuation. */
export function fitsSearch(search: string): (person: Searched) => boolean {
  const words = search
    .slice(0, 200)
    .split(/[\s,]+/)
    .map(folded)
    .filter(Boolean);
  return ({ name, email, username, studentId }) =>
    words.every((word) =>
      [name, email, username, studentId].some((detail) => folded(detail ?? "").includes(word)),
    );
}
