import { randomUUID } from "node:crypto";
import { actorOf, type Actor } from "@/lib/auth/actor";
import { enterProblem } from "@/lib/course/access";
import { createAssignment, publishAssignment } from "@/lib/course/assignments/assignments";
import { addProblem, updateProblem } from "@/lib/course/assignments/problems";
import { createCourse } from "@/lib/course/courses";
import { submitAnswers } from "@/lib/course/work/submit";
import { openRounds } from "@/lib/course/work/variants";
import { db, type Member, type Role, type User } from "@/lib/db/client";
import { prepareInstallation } from "@/lib/installation/prepare";
import { typeAnswer } from "@/lib/marking";

// Sample homework runs from 1 to 8 February 2027 in Chicago, which is then 6 hours behind UTC.
export const DURING = new Date("2027-02-03T18:00:00Z");
export const DUE = new Date("2027-02-09T00:00:00Z");
export const AFTER = new Date("2027-02-20T18:00:00Z");
export const HOMEWORK = {
  title: "Homework 1",
  opensAt: "2027-02-01T08:00",
  dueAt: "2027-02-08T18:00",
  solutions: "after_due",
};

/** The same person at another time, optionally some minutes later. */
export function at<T extends Actor>(actor: T, time: Date | string, minutes = 0): T {
  return { ...actor, now: new Date(new Date(time).getTime() + minutes * 60_000) };
}

export async function sampleUser(fields: Partial<User> = {}) {
  const email = `${randomUUID()}@sample.example`;
  const data = { name: "Sample Person", email, passwordHash: "none", ...fields };
  return actorOf(await db().user.create({ data }), DURING);
}

export async function enrol(courseId: string, role: Role, place: Partial<Member> = {}) {
  const actor = await sampleUser({ name: place.name ?? `Sample ${role}` });
  const { id: userId, name, email } = actor;
  const member = await db().member.create({
    data: { courseId, role, userId, name, email, ...place },
  });
  return { ...actor, memberId: member.id };
}

export async function sampleCourse(settings: Record<string, string> = {}) {
  await prepareInstallation({ demo: false });
  const teacher = await sampleUser({ name: "Sample instructor", canTeach: true });
  const courseId = await createCourse(teacher, {
    code: "ME 340",
    title: "Sample course",
    timeZone: "America/Chicago",
    units: "si",
    ...settings,
  });
  const { id: memberId } = await db().member.findFirstOrThrow({ where: { courseId } });
  return {
    courseId,
    instructor: { ...teacher, memberId },
    ta: await enrol(courseId, "ta"),
    student: await enrol(courseId, "student"),
  };
}

interface HomeworkOptions {
  templates?: string[];
  settings?: Record<string, string>;
  /** Points, attempts and tolerance, for every problem. */
  problem?: Record<string, string>;
}

/** A published assignment. By default it has the flywheel: four parts, 10 points, 3 attempts. */
export async function sampleHomework(
  { courseId, instructor }: { courseId: string; instructor: Actor },
  { templates = ["flywheel"], settings, problem }: HomeworkOptions = {},
) {
  const assignmentId = await createAssignment(instructor, courseId, { ...HOMEWORK, ...settings });
  const problemIds: string[] = [];
  for (const template of templates) {
    const id = await addProblem(instructor, assignmentId, template);
    const fields = { points: "10", attempts: "3", tolerance: "1%", ...problem };
    if (problem) await updateProblem(instructor, id, fields);
    problemIds.push(id);
  }
  await publishAssignment(instructor, assignmentId);
  return { assignmentId, problemIds, problemId: problemIds[0]! };
}

/** Opens a problem as its page does, and gives the means to answer it. */
export async function sitDown(actor: Actor, problemId: string) {
  const rounds = await openRounds(await enterProblem(actor, problemId, "attend"));
  const { problem, numbers, variant } = rounds.at(-1)!;
  return {
    variantId: variant.id,
    shown: numbers.shown,
    right: typeAnswer(problem, numbers.shown),
    withSlip: (slip: string) => typeAnswer(problem, numbers.shown, { slip }),
    submit: (answers: Record<string, string>, when: Date | string = actor.now) =>
      submitAnswers(at(actor, when), problemId, { variantId: variant.id, answers }),
  };
}
