import { expect, test } from "vitest";
import { catalogueIds, loadProblem } from "@/lib/catalogue";
import { markSheet } from "@/lib/marking";
import ceilings from "../../fixtures/unearned-parts.json";
import { countUnearned } from "./unearned-sheets";

// The ceilings are what these same sheets earned when only a wrong answer could be carried from.
// That of theory-comparison's copied sheets is one part higher, since a few of their parts follow
// exactly from an answer that is correct by chance, and those must carry.
// They hold for the variants as they are drawn, so a change to a problem's ranges needs new ones.

test.each(catalogueIds())("copying and guessing at %s earn no more than they did", (id) => {
  const counts = countUnearned(
    loadProblem(id),
    ({ problem, shown, units }, typed) => markSheet(problem, shown, typed, { units }).parts,
  );
  for (const [kind, count] of Object.entries(counts)) {
    expect(count, kind).toBeLessThanOrEqual(ceilings[id][kind]);
  }
});
