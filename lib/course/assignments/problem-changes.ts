import type { Transaction } from "@/lib/db/client";
import { InputError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import type { AssignmentAccess } from "../access";
import { log, logChanges } from "../log";
import { changeFields, markingOf } from "../regrade/marking";
import { discardTrials, hasStudentWork } from "../work/stored-work";
import { problemField } from "./edit-fields";
import {
  describeProblemSettings,
  describeTolerances,
  settingsOf,
  type ProblemSettings,
} from "./problem-form";
import type { LoadedProblem } from "./problems";

/**
 * Once students have work, new tolerances are not stored. It then gives the fields of the regrade
 * that would bring them in.
 */
export async function storeProblem(
  tx: Transaction,
  access: AssignmentAccess,
  { assigned, problem }: LoadedProblem,
  wanted: ProblemSettings,
): Promise<Fields | null> {
  const before = settingsOf(assigned);
  const { points, attempts, ...tolerances } = wanted;
  const isNewTolerance = describeTolerances(before) !== describeTolerances(wanted);
  if (!isNewTolerance && points === before.points && attempts === before.attempts) return null;

  const needsRegrade = isNewTolerance && (await hasStudentWork(tx, { id: assigned.id }));
  const data = isNewTolerance && !needsRegrade ? wanted : { points, attempts };
  await tx.assignedProblem.update({ where: { id: assigned.id }, data });
  await logChanges(
    tx,
    access,
    `“${problem.template.title}” in ${access.assignment.title}`,
    describeProblemSettings(before),
    describeProblemSettings({ ...before, ...data }),
  );
  if (!needsRegrade) return null;
  const marking = markingOf(assigned);
  return changeFields(marking, { ...marking, ...tolerances });
}

export async function removeProblem(
  tx: Transaction,
  access: AssignmentAccess,
  { assigned: { id }, problem }: LoadedProblem,
): Promise<void> {
  if (await hasStudentWork(tx, { id })) {
    throw new InputError({
      [problemField(id, "removed")]:
        "Students have work on this problem. Keep it, and set its points to 0.",
    });
  }
  await discardTrials(tx, { problemId: id });
  await tx.assignedProblem.delete({ where: { id } });
  await log(tx, access, `Removed “${problem.template.title}” from ${access.assignment.title}.`);
}

/** `problems` are in their present order, and `order` has the ids as they should be. */
export async function storeOrder(
  tx: Transaction,
  access: AssignmentAccess,
  problems: LoadedProblem[],
  order: string[],
): Promise<void> {
  const sorted = problems.toSorted(
    (a, b) => order.indexOf(a.assigned.id) - order.indexOf(b.assigned.id),
  );
  if (sorted.every((problem, index) => problem === problems[index])) return;
  for (const [index, { assigned }] of sorted.entries()) {
    await tx.assignedProblem.update({ where: { id: assigned.id }, data: { position: index + 1 } });
  }
  const titles = sorted.map(({ problem }) => `“${problem.template.title}”`).join(", ");
  await log(tx, access, `Put the problems of ${access.assignment.title} in this order: ${titles}.`);
}
