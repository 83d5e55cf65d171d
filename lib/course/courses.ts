import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Course } from "@/lib/db/client";
import { applyEdit } from "@/lib/service/edit";
import { NotFoundError } from "@/lib/service/errors";
import { blankOr, parseInput, requiredText, type Fields } from "@/lib/service/input";
import { enterCourse } from "./access";
import { headingOf, type CourseHeading } from "./heading";
import { lockCourse } from "./lock";
import { log, logChanges } from "./log";
import { newJoinCode } from "./people/join-code";
import { isTimeZone } from "./rules/course-time";

export const courseSchema = z.object({
  code: requiredText("Enter the course's code, such as ME 340.", 30),
  title: requiredText("Enter the course's title.", 120),
  timeZone: z.string("Choose a time zone.").refine(isTimeZone, "Choose a time zone."),
  units: blankOr(z.enum(["si", "us"], "Choose a system of units.")),
  decimalMark: z.enum(["point", "comma"], "Choose a decimal mark.").default("point"),
});

function fieldsOf(course: Course): Fields {
  const { code, title, timeZone, units, decimalMark } = course;
  return { code, title, timeZone, units: units ?? "", decimalMark };
}

function describe(course: Course): Record<string, string> {
  return {
    code: course.code,
    title: course.title,
    "time zone": course.timeZone,
    units: course.units?.toUpperCase() ?? "each problem's own",
    "decimal mark": course.decimalMark,
  };
}

export function requireTeacher(actor: Actor): void {
  if (!actor.canTeach) throw new NotFoundError();
}

/** Gives the new course's id. */
export async function createCourse(actor: Actor, input: unknown): Promise<string> {
  requireTeacher(actor);
  const settings = parseInput(courseSchema, input);
  return db().$transaction(async (tx) => {
    const course = await tx.course.create({ data: { ...settings, joinCode: newJoinCode() } });
    const { id: userId, name, email, now } = actor;
    const member = await tx.member.create({
      data: { courseId: course.id, userId, name, email, role: "instructor" },
    });
    await log(tx, { course, member, now }, "Created the course.");
    return course.id;
  });
}

export async function courseSettings(
  actor: Actor,
  courseId: unknown,
): Promise<{ course: CourseHeading; fields: Fields }> {
  const access = await enterCourse(actor, courseId, "oversee");
  return { course: headingOf(access), fields: fieldsOf(access.course) };
}

export async function updateCourse(actor: Actor, courseId: unknown, input: Fields): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  await db().$transaction(async (tx) => {
    const course = await lockCourse(tx, access.course.id);
    const data = parseInput(courseSchema, applyEdit(fieldsOf(course), input));
    const updated = await tx.course.update({ where: { id: course.id }, data });
    await logChanges(tx, access, "the course", describe(course), describe(updated));
  });
}
