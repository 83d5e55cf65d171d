import { beforeAll, describe, expect, it } from "vitest";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { assignmentOverview } from "@/lib/course/assignments/overview";
import { printAssignment } from "@/lib/course/assignments/printout";
import { exportOwnData } from "@/lib/course/term/student-data";
import { saveDraft } from "@/lib/course/work/drafts";
import { collectEndedExams, handInExam, startExam } from "@/lib/course/work/exams";
import { readProgress } from "@/lib/course/work/progress";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { AFTER, at, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

async function sit() {
  const student = await enrol(course.courseId, "student", { section: "B" });
  const settings = { kind: "exam", minutes: "60" };
  const { assignmentId, problemId } = await sampleHomework(course, { settings });
  await startExam(student, assignmentId);
  const later = at(student, AFTER);
  const grant = (fields, instructor = course.instructor) =>
    grantExtension(instructor, assignmentId, { recipient: student.memberId, ...fields });
  return {
    student,
    later,
    assignmentId,
    problemId,
    grant,
    desk: await sitDown(student, problemId),
    terms: async () => (await assignmentOverview(student, assignmentId)).assignment,
    async sitAgain() {
      await grant({ days: "20", sitAgain: "on" });
      await startExam(later, assignmentId);
      return sitDown(later, problemId);
    },
  };
}

describe("a second sitting", () => {
  it.each([
    ["page", ({ later, problemId }) => openWorksheet(later, problemId)],
    ["verdicts", ({ later, problemId }) => readProgress(later, problemId)],
    [
      "printout",
      ({ later, assignmentId }) => printAssignment(later, assignmentId, { withSolutions: false }),
    ],
    ["data file", ({ later }) => exportOwnData(later, course.courseId)],
  ])("has new numbers once the closed exam's %s was seen", async (_, look) => {
    const exam = await sit();
    await look(exam);
    expect((await exam.sitAgain()).shown).not.toEqual(exam.desk.shown);
  });

  it("has new numbers though every answer was once right", async () => {
    const { desk, later, problemId, sitAgain } = await sit();
    await desk.submit(desk.right);
    await desk.submit({ omega_loose: "1 rpm" });
    expect((await openWorksheet(later, problemId)).solution).not.toBeNull();
    expect((await sitAgain()).shown).not.toEqual(desk.shown);
  });

  it("needs no extension while the exam is open, and keeps extra time", async () => {
    const { student, assignmentId, grant, terms } = await sit();
    await grant({ extraMinutes: "30" });
    await handInExam(student, assignmentId);
    await grant({ sitAgain: "on" });
    expect(await terms()).toMatchObject({ sittingEndsAt: null, minutes: 90 });
  });

  it("is refused if the exam would still be closed", async () => {
    const { grant, terms } = await sit();
    const granting = grant({ days: "2", sitAgain: "on" }, at(course.instructor, AFTER));
    await expect(granting).rejects.toHaveProperty("fields.days");
    expect(await terms()).toMatchObject({ sittingEndsAt: expect.any(Date), isExtended: false });
  });

  it("that is never started leaves the first one's drafts to be submitted", async () => {
    const { student, later, problemId, desk, grant } = await sit();
    await saveDraft(student, problemId, { variantId: desk.variantId, answers: desk.right });
    await grant({ recipient: "section:B", days: "1", sitAgain: "on" });
    await collectEndedExams(AFTER);
    expect((await openWorksheet(later, problemId)).score!.earned).toBe(10);
  });
});

describe("a student's extra time", () => {
  // Two days after 8 February at 18:00 in Chicago, and 30 minutes.
  const both = { minutes: 90, dueAt: new Date("2027-02-11T00:30Z") };

  it("holds on the later day that their section sits", async () => {
    const { grant, terms } = await sit();
    await grant({ extraMinutes: "30" });
    await grant({ recipient: "section:B", days: "2" });
    expect(await terms()).toMatchObject(both);
  });

  it.each([
    [{ extraMinutes: "30" }, { days: "2" }],
    [{ days: "2" }, { extraMinutes: "30" }],
  ])("and later day can be granted as %o and then %o", async (first, second) => {
    const { grant, terms } = await sit();
    await grant(first);
    await grant(second);
    expect(await terms()).toMatchObject(both);
  });
});
