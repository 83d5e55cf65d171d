import type { Currency } from "@/app/_browser/keep-current";
import type { AssignmentHeading } from "@/lib/course/assignments/heading";

/** When a page that shows these assignments falls out of date. */
export function currencyOf(assignments: AssignmentHeading[]): Currency {
  const changes = assignments.flatMap(({ changesAt }) => changesAt?.getTime() ?? []);
  return {
    changesAt: changes.length > 0 ? Math.min(...changes) : null,
    isPolled: assignments.some(({ isSitting }) => isSitting),
  };
}
