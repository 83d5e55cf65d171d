import { isInCatalogue, loadProblem } from "@/lib/catalogue";
import { db, type AssignedProblem } from "@/lib/db/client";
import { storeVersion } from "../assignments/versions";

/**
 * The id of the stored version that an assigned problem could move to: the latest that its course
 * has published, or the catalogue's current one. Null if it has that already.
 */
export async function newerVersionOf(
  assigned: Pick<AssignedProblem, "assignmentId" | "versionId">,
): Promise<string | null> {
  const { assignmentId, versionId } = assigned;
  const own = await db().publication.findFirst({
    where: {
      problem: {
        course: { assignments: { some: { id: assignmentId } } },
        publications: { some: { versionId } },
      },
    },
    orderBy: { number: "desc" },
    select: { versionId: true },
  });
  const latest = own?.versionId ?? (await catalogueVersionOf(versionId));
  return latest === versionId ? null : latest;
}

async function catalogueVersionOf(versionId: string): Promise<string | null> {
  const { templateId } = await db().problemVersion.findUniqueOrThrow({
    where: { id: versionId },
    select: { templateId: true },
  });
  return isInCatalogue(templateId) ? storeVersion(db(), loadProblem(templateId)) : null;
}
