import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Template } from "@/lib/problem";
import { RefusedError } from "@/lib/service/errors";
import { parseInput } from "@/lib/service/input";
import { storeVersion } from "../assignments/versions";
import { log } from "../log";
import { enterOwnProblem, type OwnProblemAccess } from "./access";
import { storedDraft } from "./drafts";
import { examineInWorkshop } from "./workshop";
import type { Examination } from "./workshop/examine";

export interface PublishOutcome extends Omit<Examination, "template"> {
  /** Null if the problem was not fit to publish. `isNew` is false if nothing had changed. */
  version: { number: number; isNew: boolean } | null;
}

/** Certifies the draft at `revision`, and makes it the latest version if it passes. */
export async function publishDraft(
  actor: Actor,
  ownId: unknown,
  body: unknown,
): Promise<PublishOutcome> {
  const { own } = await enterOwnProblem(actor, ownId, "manage");
  const { revision } = parseInput(z.object({ revision: z.int32() }), body);
  const draft = await storedDraft(own.id);
  if (draft.revision !== revision) {
    throw new RefusedError("The draft has been changed elsewhere. Look at it, and try again.");
  }
  const { template, ...findings } = await examineInWorkshop(actor, draft.source);
  if (!template) return { ...findings, version: null };
  // Certifying takes long enough for the course to be archived, or the problem deleted.
  const access = await enterOwnProblem(actor, ownId, "manage");
  return { ...findings, version: await addVersion(access, template, draft.source) };
}

function addVersion(
  access: OwnProblemAccess,
  template: Template,
  source: string,
): Promise<PublishOutcome["version"]> {
  const { own, course, now } = access;
  const problemId = own.id;
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "Course" WHERE id = ${course.id}::uuid FOR NO KEY UPDATE`;
    const versionId = await storeVersion(tx, { template });
    // An assignment holds only the version, which must lead back to one problem of its course.
    const twin = await tx.courseProblem.count({
      where: { courseId: course.id, id: { not: problemId }, publications: { some: { versionId } } },
    });
    if (twin > 0) {
      throw new RefusedError("The course has this very problem already. Change the title.");
    }

    const latest = await tx.publication.findFirst({
      where: { problemId },
      orderBy: { number: "desc" },
    });
    if (latest?.versionId === versionId) {
      // Only comments or layout differ.
      await tx.publication.updateMany({
        where: { problemId, number: latest.number },
        data: { source },
      });
      return { number: latest.number, isNew: false };
    }
    const number = (latest?.number ?? 0) + 1;
    await tx.publication.create({
      data: { problemId, number, versionId, source, publishedAt: now },
    });
    await log(tx, access, `Published version ${number} of “${template.title}”.`);
    return { number, isNew: true };
  });
}
