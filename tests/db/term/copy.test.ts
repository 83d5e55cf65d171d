import { describe, expect, it } from "vitest";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { addCategory, sortIntoCategories } from "@/lib/course/grades/categories";
import { exportGradebook } from "@/lib/course/grades/exports";
import { ownGrades } from "@/lib/course/grades/report";
import { joinByCode } from "@/lib/course/people/joining";
import { archiveCourse, unarchiveCourse } from "@/lib/course/term/archive";
import { copyCourse, copyOffer } from "@/lib/course/term/copy";
import { db } from "@/lib/db/client";
import * as sample from "../../support/course";
import { AFTER, at, DURING, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

const NEXT = { code: "ME 341", title: "Next sample term", startsOn: "2027-08-30" };

const contentOf = (id: string) =>
  db().course.findUniqueOrThrow({
    where: { id },
    omit: { id: true, code: true, title: true, joinCode: true, createdAt: true },
    include: {
      problems: {
        omit: { id: true, courseId: true },
        include: { publications: { omit: { problemId: true } } },
      },
      assignments: {
        omit: { id: true, courseId: true, categoryId: true },
        include: {
          category: { omit: { id: true, courseId: true } },
          problems: { omit: { id: true, assignmentId: true }, orderBy: { position: "asc" } },
        },
      },
    },
  });

describe("a copy", () => {
  it("has all that was set, at the same times of day across a clock change", async () => {
    const course = await sampleCourse({ decimalMark: "comma" });
    const { courseId, instructor } = course;
    const { assignmentId, problemId } = await sampleHomework(course, {
      templates: ["flywheel", "crane-hook"],
      settings: { solutions: "at_time", solutionsAt: "2027-02-12T09:00", lateDays: "2" },
      problem: { points: "7", tolerance: "2%" },
    });
    const id = await addCategory(instructor, courseId, { name: "A", weight: "5", dropLowest: "1" });
    await sortIntoCategories(instructor, courseId, { [assignmentId]: id });
    const { versionId } = await db().assignedProblem.update({
      where: { id: problemId },
      data: { pool: "A", droppedParts: ["p0"], partTolerances: { sigma_r: "5%" } },
    });
    const publications = { create: { number: 1, versionId, source: "a", publishedAt: DURING } };
    await db().courseProblem.create({
      data: { courseId, title: "Sample", draft: "b", savedAt: DURING, publications },
    });
    const original = await contentOf(courseId);

    const copyId = await copyCourse(instructor, courseId, NEXT);
    // In summer Chicago is 5 hours behind UTC.
    const moved = {
      opensAt: new Date("2027-08-30T13:00Z"),
      dueAt: new Date("2027-09-06T23:00Z"),
      solutionsAt: new Date("2027-09-10T14:00Z"),
      publishedAt: null,
    };
    expect(await contentOf(copyId)).toEqual({
      ...original,
      assignments: [{ ...original.assignments[0], ...moved }],
    });
    expect(await db().category.count({ where: { courseId: copyId } })).toBe(1);
    expect(await contentOf(courseId)).toEqual(original);
  });

  it("has nothing of the students, and the staff only if asked", async () => {
    const course = await sampleCourse();
    const { courseId, instructor, student } = course;
    const { assignmentId, problemId } = await sampleHomework(course);
    await sitDown(student, problemId);
    await grantExtension(instructor, assignmentId, { recipient: student.memberId, days: "1" });
    await sample.enrol(courseId, "ta", { removedAt: DURING });

    for (const [withStaff, roles] of [
      ["", ["instructor"]],
      ["on", ["ta", "instructor"]],
    ] as const) {
      const where = { courseId: await copyCourse(instructor, courseId, { ...NEXT, withStaff }) };
      const members = await db().member.findMany({ where, orderBy: { role: "asc" } });
      expect(members.map(({ role }) => role)).toEqual(roles);
      expect(await db().extension.count({ where: { assignment: where } })).toBe(0);
      expect(await db().variant.count({ where: { problem: { assignment: where } } })).toBe(0);
    }
  });

  it("is offered on the same weekday, and refused for a bad date or without the right", async () => {
    const course = await sampleCourse();
    const { courseId, instructor } = course;
    await sampleHomework(course);
    expect((await copyOffer(at(instructor, AFTER), courseId))!.fields.startsOn).toBe("2027-02-22");
    await expect(
      copyCourse(instructor, courseId, { ...NEXT, startsOn: "2027-02-30" }),
    ).rejects.toHaveProperty("fields.startsOn");
    const guest = await sample.enrol(courseId, "instructor");
    await expect(copyCourse(guest, courseId, NEXT)).rejects.toThrow("administrator");
  });
});

it("an archived course is read and copied, takes nothing, and lets nothing fall due", async () => {
  const course = await sampleCourse();
  const { courseId, instructor, student } = course;
  const desk = await sitDown(student, (await sampleHomework(course)).problemId);
  const { joinCode: code } = await db().course.findUniqueOrThrow({ where: { id: courseId } });
  await archiveCourse(instructor, courseId);

  await expect(desk.submit(desk.right)).rejects.toThrow("archived");
  await expect(joinByCode(await sample.sampleUser(), { code })).rejects.toThrow();
  expect((await ownGrades(at(student, AFTER), courseId)).grade).toBeNull();
  expect((await exportGradebook(instructor, courseId)).csv).toContain("Sample student");
  expect((await contentOf(await copyCourse(instructor, courseId, NEXT))).archivedAt).toBeNull();

  await unarchiveCourse(instructor, courseId);
  await desk.submit(desk.right);
  expect((await ownGrades(at(student, AFTER), courseId)).grade!.earned).toBe(10);
});
