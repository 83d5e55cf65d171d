import type { Actor } from "@/lib/auth/actor";
import { db, type Prisma } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { enterProblem } from "../access";
import { loadVersion } from "../assignments/versions";
import { log } from "../log";
import { textMap } from "../stored-json";
import { discardTrials } from "../work/stored-work";
import type { OwnProblemAccess } from "./access";
import { newerVersionOf } from "./newer-version";

/** A place where a course's own problem is set. */
export interface Use {
  problemId: string;
  assignment: { id: string; title: string };
  version: number;
  isLatest: boolean;
  isStarted: boolean;
}

const STARTED: Prisma.AssignedProblemWhereInput = {
  OR: [
    { variants: { some: { OR: [{ isTrial: false }, { member: { role: "student" } }] } } },
    { overrides: { some: {} } },
    { assignment: { sittings: { some: {} } } },
  ],
};

export async function usesOf({ own, course }: OwnProblemAccess): Promise<Use[]> {
  const versions = await db().publication.findMany({
    where: { problemId: own.id },
    select: { number: true, versionId: true },
    orderBy: { number: "desc" },
  });
  const where = {
    assignment: { courseId: course.id },
    versionId: { in: versions.map(({ versionId }) => versionId) },
  };
  const rows = await db().assignedProblem.findMany({
    where,
    include: { assignment: { select: { id: true, title: true } } },
    orderBy: [{ assignment: { dueAt: "asc" } }, { position: "asc" }],
  });
  const started = await db().assignedProblem.findMany({ where: { ...where, ...STARTED } });
  return rows.map(({ id, assignment, versionId }) => ({
    problemId: id,
    assignment,
    version: versions.find((version) => version.versionId === versionId)?.number ?? 0,
    isLatest: versionId === versions[0]?.versionId,
    isStarted: started.some((row) => row.id === id),
  }));
}

/** Moves a problem that no student has opened to its latest version. Others need a regrade. */
export async function takeLatestVersion(actor: Actor, problemId: unknown): Promise<void> {
  const access = await enterProblem(actor, problemId, "manage");
  const { assigned, assignment } = access;
  const versionId = await newerVersionOf(assigned);
  if (versionId === null) return;
  const [before, after] = [await loadVersion(assigned.versionId), await loadVersion(versionId)];

  // A part's own tolerance may be in its unit, so it is kept only if that is.
  const unitsOf = (id: string, { parts }: typeof after): string | undefined => {
    const part = parts.find((other) => other.id === id);
    return part?.kind === "number" ? part.step.units.si : undefined;
  };
  const tolerances = Object.entries(textMap(assigned.partTolerances)).filter(
    ([id]) => unitsOf(id, before) === unitsOf(id, after),
  );
  const dropped = assigned.droppedParts.filter((id) => after.parts.some((part) => part.id === id));

  await db().$transaction(async (tx) => {
    // This lock waits for any variant that is being stored, so the count below sees it.
    await tx.$executeRaw`SELECT FROM "AssignedProblem" WHERE id = ${assigned.id}::uuid FOR UPDATE`;
    if ((await tx.assignedProblem.count({ where: { id: assigned.id, ...STARTED } })) > 0) {
      throw new RefusedError("Students have started this problem. Move them with a regrade.");
    }
    await discardTrials(tx, { problemId: assigned.id });
    await tx.assignedProblem.update({
      where: { id: assigned.id },
      data: {
        versionId,
        partTolerances: Object.fromEntries(tolerances),
        droppedParts: dropped.length < after.parts.length ? dropped : [],
      },
    });
    const { title } = after.template;
    await log(tx, access, `Moved “${title}” in ${assignment.title} to its latest version.`);
  });
}
