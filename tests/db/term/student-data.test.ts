import { randomUUID } from "node:crypto";
import { describe, expect, it } from "vitest";
import { grantExtension } from "@/lib/course/assignments/extensions";
import { setExcused } from "@/lib/course/grades/excusals";
import { overrideScore } from "@/lib/course/grades/overrides";
import { studentGrades } from "@/lib/course/grades/report";
import { changeRole } from "@/lib/course/people/members";
import { archiveCourse } from "@/lib/course/term/archive";
import { eraseStudent } from "@/lib/course/term/erase";
import { exportOwnData, exportStudentData } from "@/lib/course/term/student-data";
import { saveDraft } from "@/lib/course/work/drafts";
import { startExam } from "@/lib/course/work/exams";
import { db } from "@/lib/db/client";
import { AFTER, DURING, enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { query, useDatabase } from "../../support/database";

const database = useDatabase();

/** Searches every table of every schema, so that it also covers those that are added later. */
async function tablesHolding(texts: string[]) {
  const tables = await query(
    database.url,
    `SELECT format('%I.%I', schemaname, tablename) AS path, tablename AS name FROM pg_tables
     WHERE schemaname NOT IN ('pg_catalog', 'information_schema')`,
  );
  const searches = tables.map(
    ({ path, name }) => `SELECT '${name}' AS name FROM ${path} t WHERE t::text ILIKE ANY($1)`,
  );
  const rows = await query(database.url, searches.join(" UNION "), [texts.map((t) => `%${t}%`)]);
  return rows.map(({ name }) => name).sort();
}

/** Gives the ids by which a sign-in service and an LMS know the student. */
async function linkToLms(courseId: string, assignmentId: string, { id: userId, memberId }) {
  const [signIn, inLms] = [randomUUID(), randomUUID()];
  const url = "https://lms.sample.example";
  await db().identity.create({ data: { issuer: url, subject: signIn, userId } });
  const urls = { issuer: url, authUrl: url, tokenUrl: url, keysUrl: url };
  const { id: platformId } = await db().ltiPlatform.create({
    data: { ...urls, name: "Sample LMS", clientId: randomUUID() },
  });
  const score = { memberId, state: "sent", offered: "4/10" } as const;
  await db().ltiContext.create({
    data: {
      ...{ platformId, courseId, deploymentId: "1", lmsId: "1", title: "Sample LMS course" },
      members: { create: { memberId, subject: inLms, role: "student" } },
      columns: { create: { assignmentId, url, scores: { create: score } } },
    },
  });
  return [signIn, inLms];
}

/** A student who has left every kind of trace. */
async function busyStudent() {
  const course = await sampleCourse();
  const { courseId, instructor, ta } = course;
  const tag = randomUUID().slice(0, 8);
  const ids = { username: `user1${tag}`, studentId: `001${tag}`, lmsId: `lms${tag}` };
  const student = await enrol(courseId, "student", { name: `Zoë (Sample) ${tag}x`, ...ids });
  const { memberId } = student;
  const written = Object.fromEntries(
    ["answer", "draft", "reason", "request", "reply"].map((what) => [what, `${what} ${tag}`]),
  );

  const { assignmentId, problemId } = await sampleHomework(course);
  const { variantId, submit, right } = await sitDown(student, problemId);
  await submit({ p0: right.p0!, sigma_r: written.answer });
  await saveDraft(student, problemId, { variantId, answers: { sigma_t: written.draft } });
  await overrideScore(ta, problemId, memberId, { points: "4", reason: written.reason, seen: "0" });
  await grantExtension(instructor, assignmentId, { recipient: memberId, days: "2" });
  const asked = { problemId, memberId, part: "p0", askedAt: DURING, message: written.request };
  await db().reviewRequest.create({
    data: { ...asked, reply: written.reply, replierId: ta.memberId, repliedAt: DURING },
  });
  const { id: submissionId } = await db().submission.findFirstOrThrow({ where: { variantId } });
  const regrade = { problemId, revision: 1, before: {}, after: {}, startedAt: DURING };
  await db().regrade.create({
    data: {
      ...regrade,
      finishedAt: DURING,
      reason: "Sample reason",
      earlierMarks: { create: { submissionId, answers: [{ text: written.answer }] } },
    },
  });

  const settings = { title: "Exam", kind: "exam", minutes: "60" };
  const exam = await sampleHomework(course, { settings });
  await startExam(student, exam.assignmentId);
  const desk = await sitDown(student, exam.problemId);
  await desk.submit(desk.right);
  await setExcused(instructor, memberId, exam.assignmentId, true);

  await db().session.create({ data: { userId: student.id, expiresAt: AFTER } });
  await db().accessLink.create({
    data: { tokenHash: tag, purpose: "reset", userId: student.id, expiresAt: AFTER },
  });
  const subjects = await linkToLms(courseId, assignmentId, student);
  const identity = [student.name, student.email, ...Object.values(ids), ...subjects];
  return {
    ...course,
    classmate: course.student,
    student,
    problemId,
    identity,
    written: Object.values(written),
    keys: [student.id, memberId, variantId, submissionId],
    erase: (name = student.name) => eraseStudent(instructor, memberId, { name }),
  };
}

describe("a student's data", () => {
  it("has all that they and the staff wrote, and no secret or classmate", async () => {
    const { instructor, student, classmate, identity, written } = await busyStudent();
    const { json } = await exportStudentData(instructor, student.memberId);
    expect([...identity, ...written].filter((text) => !json.includes(text))).toEqual([]);
    expect(JSON.parse(json).assignments).toMatchObject([
      { title: "Exam", isExcused: true, sitting: { startedAt: DURING.toISOString() } },
      { title: "Homework 1", extension: { dueAt: "2027-02-11T00:00:00.000Z" } },
    ]);
    expect(JSON.parse(json).lms).toMatchObject([
      { scores: [{ assignment: "Homework 1", offered: "4/10" }] },
    ]);
    const variants = await db().variant.findMany({ where: { memberId: student.memberId } });
    const hidden = [classmate.email, "passwordHash", ...variants.map(({ seed }) => seed)];
    expect(hidden.filter((text) => json.includes(text))).toEqual([]);
  });

  it("holds an open exam's verdicts and the log back from the student", async () => {
    const { courseId, student } = await busyStudent();
    const { assignments, log } = JSON.parse((await exportOwnData(student, courseId)).json);
    const verdicts = ({ problems }) =>
      problems[0].rounds[0].submissions[0].answers.map(({ verdict }) => verdict);
    expect(verdicts(assignments[0])).toEqual(Array(4).fill("held"));
    expect(verdicts(assignments[1])).toContain("correct");
    expect(log).toBeUndefined();
  });
});

describe("erasing a student", () => {
  it("leaves no trace in any table, even of an archived course", async () => {
    const scene = await busyStudent();
    const { courseId, instructor, classmate, problemId, identity } = scene;
    const reason = `With ${identity.slice(0, 4).join(", ").toUpperCase()}.`;
    await overrideScore(instructor, problemId, classmate.memberId, {
      points: "6",
      reason,
      seen: 0,
    });
    await archiveCourse(instructor, courseId);
    const traces = [...identity, ...scene.written, ...scene.keys];
    expect(await tablesHolding(traces)).toEqual(
      expect.arrayContaining(["Answer", "Draft", "EarlierMarks", "LogEntry", "Session", "User"]),
    );

    expect(await scene.erase()).toEqual({ courseId, isAccountKept: false });
    expect(await tablesHolding(traces)).toEqual([]);
    expect(await db().override.findMany({ where: { problemId } })).toMatchObject([
      { reason: "With [erased], [erased], [erased], [erased]." },
    ]);
    expect((await studentGrades(instructor, classmate.memberId)).lines[1]!.mark!.earned).toBe(6);
  });

  it("keeps the changes that they made while on the staff, without their name", async () => {
    const { instructor, student, classmate, problemId, identity, keys, erase } =
      await busyStudent();
    await changeRole(instructor, student.memberId, { role: "ta" });
    const override = { points: "6", reason: "Sample reason", seen: "0" };
    await overrideScore(student, problemId, classmate.memberId, override);
    await expect(erase()).rejects.toThrow("Only a student");
    await changeRole(instructor, student.memberId, { role: "student" });

    await erase();
    expect(await tablesHolding([...identity, ...keys])).toEqual([]);
    expect(
      await db().override.findMany({ where: { problemId }, include: { author: true } }),
    ).toMatchObject([{ credit: 0.6, author: { name: "[erased]" } }]);
  });

  it("keeps an account that has another course", async () => {
    const { student, erase } = await busyStudent();
    const { courseId } = await sampleCourse();
    await db().member.create({
      data: { courseId, userId: student.id, role: "student", name: "S" },
    });
    expect(await erase()).toMatchObject({ isAccountKept: true });
    expect(await tablesHolding([student.memberId])).toEqual([]);
    expect(await db().user.count({ where: { id: student.id } })).toBe(1);
  });

  it("blanks whole names only, and none that a classmate shares", async () => {
    const course = await sampleCourse();
    const { courseId, instructor, student } = course;
    const { problemId } = await sampleHomework(course);
    const place = (name: string) => enrol(courseId, "student", { name });
    const leavers = [await place("Ann Sample"), await place("Twin Sample")];
    await Promise.all([place("Joann Sample"), place("Twin Sample")]);
    const reason = "Ann Sample, Joann Sample and Twin Sample";
    await overrideScore(instructor, problemId, student.memberId, { points: "1", reason, seen: 0 });
    for (const { memberId, name } of leavers) await eraseStudent(instructor, memberId, { name });
    expect(await db().override.findMany({ where: { problemId } })).toMatchObject([
      { reason: "[erased], Joann Sample and Twin Sample" },
    ]);
  });

  it("needs their name", async () => {
    const { student, erase } = await busyStudent();
    await expect(erase("Someone else")).rejects.toHaveProperty("fields.name");
    expect(await tablesHolding([student.memberId])).toContain("Variant");
  });
});
