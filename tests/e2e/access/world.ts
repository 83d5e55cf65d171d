import { hashPassword } from "@/lib/auth/passwords";
import { overrideScore } from "@/lib/course/grades/overrides";
import { db } from "@/lib/db/client";
import { at, enrol, sampleCourse, sampleHomework, sampleUser, sitDown } from "../../support/course";

export const PASSWORD = "a sample pass phrase";

const COURSE_TITLE = "Sample Machine Design";
const HOMEWORK_TITLE = "Sample Rims and Rings";
const WRONG_ANSWER = "987.654 MPa";
const REASON = "Sample reason: the method is sound.";

/** The server runs on the real clock, so the world's dates are counted from it. */
export function daysFromNow(days: number) {
  return `${new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10)}T12:00`;
}

/** Settings for an assignment that is open now. */
export const OPEN = {
  title: HOMEWORK_TITLE,
  opensAt: daysFromNow(-7),
  dueAt: daysFromNow(7),
  solutions: "after_due",
};

export const COURSE = { code: "ME 340", title: COURSE_TITLE, timeZone: "America/Chicago" };

export type World = Awaited<ReturnType<typeof buildWorld>>;

/** A course with an open assignment, in which the student has answers and an override. */
export async function buildWorld(url: string) {
  const now = new Date();
  const course = await sampleCourse(COURSE);
  const { courseId } = course;
  const other = await sampleCourse({ code: "ME 101", title: "Another sample course" });
  const join = async (role: "student" | "ta" | "instructor", place: object) =>
    at(await enrol(courseId, role, place), now);
  const people = {
    outsider: at(await sampleUser({ name: "Sample Outsider" }), now),
    otherInstructor: at(other.instructor, now),
    admin: at(await sampleUser({ name: "Sample Admin", isAdmin: true, canTeach: true }), now),
    removed: await join("instructor", { name: "Sample Leaver", removedAt: now }),
    student: await join("student", { name: "Sample Learner", section: "A" }),
    classmate: await join("student", { name: "Sample Classmate", section: "A" }),
    ta: at(course.ta, now),
    otherTa: await join("ta", { name: "Sample Section TA", taughtSections: ["B"] }),
    instructor: at(course.instructor, now),
  };
  await db().member.update({ where: { id: course.student.memberId }, data: { section: "B" } });
  await db().user.updateMany({ data: { passwordHash: await hashPassword(PASSWORD) } });

  const { student, instructor, ta } = people;
  const { assignmentId, problemId } = await sampleHomework(
    { courseId, instructor },
    { settings: OPEN },
  );
  const variantIds: Record<string, string> = {};
  for (const member of ["classmate", "ta", "otherTa", "instructor"] as const) {
    variantIds[member] = (await sitDown(people[member], problemId)).variantId;
  }
  const desk = await sitDown(student, problemId);
  variantIds.student = desk.variantId;
  const [first, second] = Object.keys(desk.right) as [string, string];
  await desk.submit({ [first]: desk.right[first]!, [second]: WRONG_ANSWER });
  const override = { part: first, points: "2", reason: REASON, seen: "0" };
  await overrideScore(ta, problemId, student.memberId, override);
  const { seed } = await db().variant.findUniqueOrThrow({ where: { id: desk.variantId } });

  return {
    ...people,
    url,
    courseId,
    otherCourseId: other.courseId,
    assignmentId,
    problemId,
    memberId: student.memberId,
    variantId: desk.variantId,
    /** Each member's own variant of the problem. */
    variantIds,
    /** The part that the student has wrong. */
    part: second,
    secrets: {
      ofCourse: [COURSE_TITLE, HOMEWORK_TITLE],
      ofStudent: [student.name, student.email, WRONG_ANSWER, REASON],
      seed,
    },
  };
}
