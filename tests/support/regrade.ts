import type { Actor } from "@/lib/auth/actor";
import { catalogueProblem } from "@/lib/course/assignments/problems";
import { storeVersion } from "@/lib/course/assignments/versions";
import { previewRegrade } from "@/lib/course/regrade/preview";
import { applyRegrade, undoRegrade } from "@/lib/course/regrade/regrades";
import { db } from "@/lib/db/client";
import { compileProblem, parseTemplate } from "@/lib/problem";

/** An answer such as "12.3 MPa", multiplied. */
export function times(answer: string | undefined, factor: number) {
  const [number, unit] = answer!.split(" ");
  return `${(Number(number) * factor).toPrecision(6)} ${unit}`;
}

/** Previews and applies a regrade, as its pages do. The job is left to run. */
export async function startRegrade(instructor: Actor, problemId: string, fields: object) {
  const input = { tolerance: "1%", ...fields };
  const { forecast, obstacle } = await previewRegrade(instructor, problemId, input);
  if (!forecast) throw new Error(obstacle!);
  await applyRegrade(instructor, problemId, { ...forecast.fields, reason: "Sample reason." });
  return forecast;
}

export async function startUndo(instructor: Actor, problemId: string) {
  const { forecast, obstacle } = await previewRegrade(instructor, problemId, { undo: "1" });
  if (!forecast) throw new Error(obstacle!);
  await undoRegrade(instructor, problemId, forecast.fields);
  return forecast;
}

/** Puts an edited flywheel in the problem's place, so that the catalogue's is the newer version. */
export async function setEarlierFlywheel(problemId: string, edit: (template: never) => void) {
  const template = structuredClone(catalogueProblem("flywheel").template);
  edit(template as never);
  const versionId = await storeVersion(db(), compileProblem(parseTemplate(template)));
  await db().assignedProblem.update({ where: { id: problemId }, data: { versionId } });
  return versionId;
}
