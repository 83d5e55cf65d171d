import { expect, it } from "vitest";
import {
  inviteTeacher,
  listTeachers,
  revokeTeacher,
  setAdministrator,
  withdrawTeacherInvitation,
} from "@/lib/auth/administration";
import { enterCourse } from "@/lib/course/access";
import { db } from "@/lib/db/client";
import { at, sampleCourse, sampleUser } from "../../support/course";
import { useDatabase } from "../../support/database";
import { accept, newAddress, signedInAs, tokenOf } from "../../support/people";

useDatabase();

const newAdmin = async () => at(await sampleUser({ isAdmin: true, canTeach: true }), new Date());

it("of two administrators who demote each other, one stays", async () => {
  const { instructor } = await sampleCourse();
  const first = await newAdmin();
  await setAdministrator(first, instructor.id, true);
  const second = await signedInAs(instructor.email);
  await Promise.allSettled([
    setAdministrator(first, second.id, false),
    setAdministrator(second, first.id, false),
  ]);
  expect(await db().user.count({ where: { isAdmin: true } })).toBe(1);
});

it("a revoked instructor keeps their course and can make no more", async () => {
  const admin = await newAdmin();
  const { instructor, courseId } = await sampleCourse();
  const listed = async () =>
    (await listTeachers(admin)).active.find(({ id }) => id === instructor.id);
  expect(await listed()).toMatchObject({ courses: 1 });

  await revokeTeacher(admin, instructor.id);
  const actor = await signedInAs(instructor.email);
  expect([actor.canTeach, await listed()]).toEqual([false, undefined]);
  expect((await enterCourse(actor, courseId, "manage")).course.id).toBe(courseId);
});

it("a withdrawn invitation no longer works", async () => {
  const [admin, email] = [await newAdmin(), newAddress()];
  const link = await inviteTeacher(admin, { email });
  await withdrawTeacherInvitation(admin, { email });
  await expect(accept(tokenOf(link!))).rejects.toThrow("has been used or has expired");
});
