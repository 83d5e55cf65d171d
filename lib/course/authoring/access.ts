import type { Actor } from "@/lib/auth/actor";
import { db, type CourseProblem, type Publication } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { checkId } from "@/lib/service/input";
import { enterCourse, type CourseAccess } from "../access";

export interface OwnProblemAccess extends CourseAccess {
  own: Omit<CourseProblem, "draft">;
}

/** The door to a course's own problem. Its draft holds the answers, so it is for instructors. */
export async function enterOwnProblem(
  actor: Actor,
  ownId: unknown,
  permission: "oversee" | "manage",
): Promise<OwnProblemAccess> {
  const own = found(
    await db().courseProblem.findUnique({ where: { id: checkId(ownId) }, omit: { draft: true } }),
  );
  return { ...(await enterCourse(actor, own.courseId, permission)), own };
}

/** Null if the problem is another course's, or has never been published. */
export function latestPublication(courseId: string, ownId: string): Promise<Publication | null> {
  return db().publication.findFirst({
    where: { problem: { id: ownId, courseId } },
    orderBy: { number: "desc" },
  });
}
