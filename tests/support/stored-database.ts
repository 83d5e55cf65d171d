import { actorOf } from "@/lib/auth/actor";
import { exportGradebook } from "@/lib/course/grades/exports";
import { db } from "@/lib/db/client";
import { DEMO_INSTRUCTOR } from "@/lib/demo/accounts";

/** Holds, for each release, a backup of its demo and the gradebook that it exported. */
export const STORED_DATABASES = "tests/fixtures/stored-databases";

export async function demoActor(email: string, now: Date) {
  return actorOf(await db().user.findUniqueOrThrow({ where: { email } }), now);
}

export async function demoGradebook(now: Date) {
  const { id } = await db().course.findFirstOrThrow({ orderBy: { createdAt: "asc" } });
  return (await exportGradebook(await demoActor(DEMO_INSTRUCTOR, now), id)).csv;
}
