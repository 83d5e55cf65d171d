import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { exportForLms } from "@/lib/course/grades/lms-exports";
import { fillUpload } from "@/lib/course/grades/lms-upload";
import { overrideScore } from "@/lib/course/grades/overrides";
import { importUpload, previewUpload } from "@/lib/course/roster/upload";
import { db } from "@/lib/db/client";
import { sampleCourse, sampleHomework } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

/** A class imported from an LMS's export, in which Mei Chen has two thirds of 10 points. */
async function importedFrom(name: string) {
  const course = await sampleCourse();
  const { courseId, instructor } = course;
  await db().member.delete({ where: { id: course.student.memberId } });
  const file = readFileSync(`tests/fixtures/rosters/${name}`).toString("base64");
  const { fingerprint } = (await previewUpload(instructor, courseId, { file })).preview;
  const decision = { fingerprint, drop: [], confirm: [] };
  await importUpload(instructor, courseId, { file, decision });

  const set = await sampleHomework(course, { settings: { title: "HW1" } });
  const mei = await db().member.findFirstOrThrow({ where: { courseId, name: "Mei Chen" } });
  const override = { points: "6.67", reason: "Sample reason", seen: "0" };
  await overrideScore(instructor, set.problemId, mei.id, override);
  return { courseId, instructor, file, assignmentId: set.assignmentId };
}

it.each([
  [
    "canvas.csv",
    "canvas",
    "Student,ID,SIS User ID,SIS Login ID,Section,HW1",
    "Mei Chen,903,0012048,mchen,B,6.67",
  ],
  ["moodle.csv", "moodle-email", "Email address,HW1", "mchen@example.edu,6.67"],
  ["moodle.csv", "moodle-id", "ID number,HW1", "0012048,6.67"],
  ["blackboard.xls", "blackboard", "Username,HW1", "mchen,6.67"],
  [
    "brightspace.csv",
    "brightspace",
    "OrgDefinedId,Username,HW1 Points Grade,End-of-Line Indicator",
    "#0012048,#mchen,6.67,#",
  ],
])("a class from %s goes back to %s under its own ids", async (name, format, heading, row) => {
  const { courseId, instructor } = await importedFrom(name);
  const lines = (await exportForLms(instructor, courseId, format, "")).csv.split("\r\n");
  expect(lines[0]).toBe(heading);
  expect(lines).toContain(row);
});

it.each([
  ["canvas.csv", '"Chen, Mei",903,0012048,mchen,B,6.67'],
  ["moodle.csv", "Mei,Chen,0012048,,,mchen@example.edu,6.67"],
  ["blackboard.xls", "Chen,Mei,mchen,0012048,2026-09-14 10:02:11,Yes,66.7"],
  ["brightspace.csv", "#0012048,#mchen,6.67,#"],
])("the %s that brought a class in is filled in for all of it", async (name, row) => {
  const { courseId, instructor, file, assignmentId } = await importedFrom(name);
  const { columns } = await fillUpload(instructor, courseId, { file });
  const sources = { [columns[0]!.index]: assignmentId };
  const filled = await fillUpload(instructor, courseId, { file, sources });
  expect(filled).toMatchObject({ matched: 4, unmatched: [] });
  expect(filled.file!.csv.split("\r\n")).toContain(row);
});
