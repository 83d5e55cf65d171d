// Sample classes, made through the same services as real ones.
import { randomUUID } from "node:crypto";
import { encode } from "next-auth/jwt";
import { actorOf, type Actor } from "@/lib/auth/actor";
import { writeLocalTime } from "@/lib/course/rules/course-time";
import { db } from "@/lib/db/client";
import { installation } from "@/lib/installation/settings";
import { at, sampleCourse, sampleHomework } from "../../support/course";
import { inParallel } from "./timings";

const DAY_MS = 24 * 60 * 60 * 1000;

/** Of four, five and six parts. */
export const TEMPLATES = ["flywheel", "press-fit", "rotating-disk"];

export type Person = Actor & { cookie: string };
export type SampleClass = Awaited<ReturnType<typeof sampleClass>>;

export async function sampleClass(size: number, passwordHash = "none") {
  const { courseId, instructor } = await sampleCourse({ timeZone: "UTC" });
  const users = await db().user.createManyAndReturn({
    data: Array.from({ length: size }, (_, index) => ({
      name: `Sample Student ${index + 1}`,
      email: `${randomUUID()}@sample.example`,
      passwordHash,
    })),
  });
  await db().member.createMany({
    data: users.map(({ id, name, email }) => ({
      courseId,
      userId: id,
      name,
      email,
      role: "student",
    })),
  });
  const now = new Date();
  const actors = [at(instructor, now), ...users.map((user) => actorOf(user, now))];
  const [teacher, ...students] = await signIn(actors);
  return { courseId, instructor: teacher!, students };
}

/** Gives each person the session and cookie that a password would, without the wait. */
async function signIn(actors: Actor[]): Promise<Person[]> {
  const { authSecret: secret } = await installation();
  const expiresAt = new Date(Date.now() + DAY_MS);
  const sessions = actors.map(({ id }) => ({ id: randomUUID(), userId: id, expiresAt }));
  await db().session.createMany({ data: sessions });
  const tokens = await inParallel(sessions, ({ id }) => encode({ token: { sub: id }, secret }));
  return actors.map((actor, index) => ({ ...actor, cookie: `hookwork.session=${tokens[index]}` }));
}

/** An assignment that opened yesterday and is due tomorrow. */
export function openAssignment(
  course: SampleClass,
  { templates = TEMPLATES, settings, problem }: Parameters<typeof sampleHomework>[1] = {},
) {
  const inDays = (days: number) => writeLocalTime(new Date(Date.now() + days * DAY_MS), "UTC");
  const dates = { opensAt: inDays(-1), dueAt: inDays(1) };
  return sampleHomework(course, { templates, problem, settings: { ...dates, ...settings } });
}
