import { expect, it } from "vitest";
import { enterWork } from "@/lib/course/access";
import { listSubmissions } from "@/lib/course/grades/submissions";
import { setTaughtSections, updateDetails } from "@/lib/course/people/details";
import { listPeople } from "@/lib/course/people/directory";
import { changeRole, freePlace, removeMember } from "@/lib/course/people/members";
import { enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

async function course() {
  const sample = await sampleCourse();
  const { courseId, instructor } = sample;
  return {
    ...sample,
    ines: await enrol(courseId, "student", { name: "Inês Sá", section: "A", studentId: "0048" }),
    sam: await enrol(courseId, "student", { name: "Sam Ng", section: "B", email: "sam@x.example" }),
    async names(query = {}, actor = instructor) {
      return (await listPeople(actor, courseId, query)).students.rows.map(({ name }) => name);
    },
  };
}

it("a TA sees only their sections, and follows a student's move at once", async () => {
  const sample = await course();
  const { courseId, instructor, ta, ines, sam, names } = sample;
  const { problemId } = await sampleHomework(sample);
  for (const student of [ines, sam]) {
    const desk = await sitDown(student, problemId);
    await desk.submit(desk.right);
  }
  const markSam = () => enterWork(ta, problemId, sam.memberId, "mark");

  await setTaughtSections(instructor, ta.memberId, ["A"]);
  expect(await names({}, ta)).toEqual(["Inês Sá"]);
  expect(await names({ section: "B" }, ta)).toEqual([]);
  expect((await listSubmissions(ta, courseId, {})).lines.rows).toMatchObject([
    { student: "Inês Sá" },
  ]);
  await expect(markSam()).rejects.toThrow("does not exist");

  await updateDetails(instructor, sam.memberId, { name: "Sam Ng", section: " A " });
  expect((await markSam()).subject.name).toBe("Sam Ng");
  await setTaughtSections(instructor, ta.memberId, []);
  expect(await names({}, ta)).toEqual(["Inês Sá", "Sam Ng", "Sample student"]);
});

it("a TA is not shown the work that a colleague did as another section's student", async () => {
  const sample = await course();
  const { courseId, instructor, ta, sam } = sample;
  const desk = await sitDown(sam, (await sampleHomework(sample)).problemId);
  await desk.submit(desk.right);
  await setTaughtSections(instructor, ta.memberId, ["A"]);
  await changeRole(instructor, sam.memberId, { role: "ta" });
  expect((await listSubmissions(ta, courseId, {})).lines.rows).toEqual([]);
});

it.each(["sa, INES", "0048"])("submissions are found by “%s”, as people are", async (search) => {
  const sample = await course();
  const { problemId } = await sampleHomework(sample);
  for (const student of [sample.ines, sample.sam]) {
    await (await sitDown(student, problemId)).submit({ p0: "1 Pa" });
  }
  const { lines } = await listSubmissions(sample.ta, sample.courseId, { search });
  expect(lines.rows).toMatchObject([{ student: "Inês Sá" }]);
});

it("the list is searched without regard to accents or order, and filtered", async () => {
  const { names, instructor, sam } = await course();
  expect(await names({ search: "sa INES" })).toEqual(["Inês Sá"]);
  expect(await names({ section: "B" })).toEqual(["Sam Ng"]);
  await removeMember(instructor, sam.memberId);
  expect(await names({ section: "B" })).toEqual([]);
  expect(await names({ status: "removed" })).toEqual(["Sam Ng"]);
});

it("two people cannot be given one address or ID", async () => {
  const { instructor, ines, sam } = await course();
  for (const detail of [{ email: ines.email.toUpperCase() }, { studentId: "48" }]) {
    const saving = updateDetails(instructor, sam.memberId, { name: "Sam Ng", ...detail });
    await expect(saving).rejects.toThrow("Inês Sá already has this one.");
  }
});

it("a course keeps its last instructor", async () => {
  const { instructor } = await sampleCourse();
  for (const change of [removeMember, freePlace, changeRole]) {
    await expect(change(instructor, instructor.memberId, { role: "ta" })).rejects.toThrow(
      "at least one instructor",
    );
  }
});
