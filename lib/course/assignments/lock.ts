import type { Transaction } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import type { AssignmentAccess } from "../access";
import { lockCourse } from "../lock";
import type { LoadedProblem } from "./problems";
import { loadVersion } from "./versions";

export interface LockedAssignment extends AssignmentAccess {
  /** In their order. */
  problems: LoadedProblem[];
}

/** Makes changes to an assignment take turns, and gives it as it is now. */
export async function lockAssignment(
  tx: Transaction,
  access: AssignmentAccess,
): Promise<LockedAssignment> {
  const course = await lockCourse(tx, access.course.id);
  const { id } = access.assignment;
  const assignment = found(await tx.assignment.findUnique({ where: { id } }));
  const rows = await tx.assignedProblem.findMany({
    where: { assignmentId: id },
    orderBy: [{ position: "asc" }, { id: "asc" }],
  });
  const problems: LoadedProblem[] = [];
  for (const assigned of rows) {
    problems.push({ assigned, problem: await loadVersion(assigned.versionId, tx) });
  }
  return { ...access, course, assignment, problems };
}
