import { readFileSync } from "node:fs";
import pg from "pg";
import { describe, expect, it, vi } from "vitest";
import { enterCourse } from "@/lib/course/access";
import { applyRoster, previewRoster } from "@/lib/course/roster/import";
import { importUpload, previewUpload } from "@/lib/course/roster/upload";
import { db } from "@/lib/db/client";
import { NOBODY } from "@/lib/lms/roster/person";
import { enrol, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();

const file = (name: string) => ({
  file: readFileSync(`tests/fixtures/rosters/${name}`).toString("base64"),
});
const rows = (...lines: string[]) => ({
  text: ["Name,Email,Student ID,Section", ...lines].join("\n"),
});
const MEI = "Mei Chen,mei@example.edu,0048,A";
const SAM = "Sam Ng,sam@example.edu,0049,B";

async function course() {
  const sample = await sampleCourse();
  const { courseId, instructor } = sample;
  await db().member.delete({ where: { id: sample.student.memberId } });
  const preview = async (upload: object) =>
    (await previewUpload(instructor, courseId, upload)).preview;
  return {
    ...sample,
    preview,
    /** Ticks every box, unless the decision says otherwise. */
    async load(upload: object, decision = {}) {
      const { fingerprint, missing, doubtful } = await preview(upload);
      const all = { drop: missing.map(({ id }) => id), confirm: doubtful.map(({ id }) => id) };
      const chosen = { fingerprint, ...all, ...decision };
      return importUpload(instructor, courseId, { ...upload, decision: chosen });
    },
    students: () =>
      db().member.findMany({ where: { courseId, role: "student" }, orderBy: { name: "asc" } }),
    logged: async () =>
      (await db().logEntry.findMany({ where: { courseId }, orderBy: { id: "asc" } })).map(
        ({ summary }) => summary,
      ),
  };
}

it.each(["canvas.csv", "moodle.csv", "blackboard.xls", "brightspace.csv", "excel-portuguese.csv"])(
  "%s is stored only when applied, and a second import changes nothing",
  async (name) => {
    const { preview, load, students, logged } = await course();
    expect((await preview(file(name))).added).toHaveLength(4);
    expect(await students()).toEqual([]);

    await load(file(name));
    const first = [await students(), await logged()];
    expect(first[0]![0]).toMatchObject({ name: "Inês Gonçalves", studentId: "0012045" });
    expect(await load(file(name))).toEqual({ added: 0, changed: 0, dropped: 0 });
    expect([await students(), await logged()]).toEqual(first);
  },
);

it("a roster from another system fills in details, and erases none", async () => {
  const { load, students } = await course();
  await load(file("canvas.csv"));
  expect(await load(file("moodle.csv"))).toEqual({ added: 0, changed: 4, dropped: 0 });
  expect((await students())[0]).toMatchObject({
    email: "igoncalves@example.edu",
    username: "igoncalves",
    lmsId: "900",
    section: "A",
  });
});

it("a domain makes addresses from usernames", async () => {
  const { load, students } = await course();
  await load({ ...file("canvas.csv"), domain: " @Example.edu" });
  expect((await students())[0]!.email).toBe("igoncalves@example.edu");
  await expect(load({ ...file("canvas.csv"), domain: "edu" })).rejects.toThrow("follows the @");
});

it("an ID that has lost its zeros is the same ID, and keeps them", async () => {
  const { load, students } = await course();
  await load(rows("Mei Chen,,48,A"));
  expect(await load(rows("Mei Chen,,0048,A"))).toMatchObject({ added: 0, changed: 1 });
  expect(await load(rows("Mei Chen,,48,A"))).toMatchObject({ added: 0, changed: 0 });
  expect(await students()).toMatchObject([{ studentId: "0048" }]);
});

describe("a student who is not on the roster", () => {
  it("is dropped only when ticked, keeps their work, and gets it back", async () => {
    const sample = await course();
    const { load, courseId, logged } = sample;
    const mei = await enrol(courseId, "student", { name: "Mei Chen", email: "mei@example.edu" });
    const { problemId } = await sampleHomework(sample);
    const desk = await sitDown(mei, problemId);
    await desk.submit(desk.right);

    expect(await load(rows(SAM), { drop: [sample.ta.memberId] })).toMatchObject({ dropped: 0 });
    expect(await load(rows(SAM))).toMatchObject({ dropped: 1 });
    await expect(enterCourse(mei, courseId, "attend")).rejects.toThrow("does not exist");
    expect(await logged()).toContain("Dropped Mei Chen, who is not on the roster.");

    expect(await load(rows(SAM, MEI))).toEqual({ added: 0, changed: 1, dropped: 0 });
    expect((await sitDown(mei, problemId)).variantId).toBe(desk.variantId);
    expect(await db().submission.count({ where: { variantId: desk.variantId } })).toBe(1);
  });

  it("is not missing when their row could not be read", async () => {
    const { load, preview } = await course();
    await load(rows(MEI, SAM));
    expect((await preview(rows("Mei Chen,mei at example.edu,0048,A", SAM))).missing).toEqual([]);
  });
});

describe("a row never takes someone else's place", () => {
  it.each([
    ["Mei Chen,mei@example.edu,0049,A", "two people here"],
    ["Ana Silva,ana@example.edu,0048,A", "most details differ"],
    ["Ana Silva,mei@example.edu,0050,A", "most details differ"],
  ])("%s", async (line, reason) => {
    const { load, preview, students } = await course();
    await load(rows(MEI, SAM));
    const before = await students();
    expect((await preview(rows(line))).unclear[0]!.reason).toContain(reason);
    await load(rows(line), { drop: [] });
    expect(await students()).toEqual(before);
  });

  it("nor makes a student of staff", async () => {
    const { preview, ta } = await course();
    const { unclear, added } = await preview({ text: ta.email });
    expect([added, unclear[0]!.reason]).toEqual([
      [],
      "Sample ta is on the staff, and is left as is.",
    ]);
  });

  it("on a name alone, unless the instructor confirms it", async () => {
    const { load, students } = await course();
    await load({ text: "Mei Chen <mei@example.edu>" });
    expect(await load(rows("Mei Chen,,0048,A"), { confirm: [] })).toMatchObject({ changed: 0 });
    await load(rows("Mei Chen,,0048,A"));
    expect(await students()).toMatchObject([{ email: "mei@example.edu", studentId: "0048" }]);
  });

  it("while namesakes with their own IDs are two people", async () => {
    const { load, students } = await course();
    await load(rows(MEI));
    await load(rows(MEI, "Mei Chen,mei2@example.edu,0050,A"));
    expect(await students()).toHaveLength(2);
  });
});

it("a corrected address or section is a change, which is logged", async () => {
  const { load, logged } = await course();
  await load(rows(MEI));
  await load(rows("Mei Chen,chen@example.edu,0048,B"));
  expect((await logged()).at(-1)).toBe(
    "Changed Mei Chen from a roster: Email from “mei@example.edu” to “chen@example.edu”; Section from “A” to “B”.",
  );
});

it("of two imports at once, one is stored and the other is told to look again", async () => {
  const { preview, instructor, courseId, students } = await course();
  const upload = rows("Mei Chen,,0048,A");
  const decision = { fingerprint: (await preview(upload)).fingerprint };
  const results = await Promise.allSettled(
    [1, 2].map(() => importUpload(instructor, courseId, { ...upload, decision })),
  );
  expect(results.flatMap((result) => result.reason?.message ?? [])).toEqual([
    "The class has changed since this preview. Preview it again.",
  ]);
  expect(await students()).toHaveLength(1);
});

it("a list that repeats a person adds them once", async () => {
  const { instructor, courseId } = await course();
  const access = await enterCourse(instructor, courseId, "manage");
  const list = { people: [1, 2].map(() => ({ ...NOBODY, email: "mei@example.edu" })) };
  const preview = await previewRoster(access, list);
  expect(await applyRoster(access, list, preview)).toMatchObject({ added: 1 });
});

it("adding, changing and dropping 300 takes as many queries as 3", async () => {
  async function queriesFor(size: number) {
    const { load } = await course();
    const people = (from: number, section: string) =>
      Array.from({ length: 2 * size }, (_, n) => `S,s${from + n}@example.edu,,${section}`);
    await load(rows(...people(0, "A")));
    const spy = vi.spyOn(pg.Client.prototype, "query");
    const outcome = await load(rows(...people(size, "B")));
    const queries = spy.mock.calls.length;
    spy.mockRestore();
    expect(outcome).toEqual({ added: size, changed: size, dropped: size });
    return queries;
  }
  const few = await queriesFor(3);
  expect(few).toBeGreaterThan(0);
  expect(await queriesFor(300)).toBeLessThanOrEqual(few);
});

it("a roster at the limit of rows is imported, and can be dropped", async () => {
  const { load } = await course();
  // The database first learns that the table is tiny, and plans its checks of keys for that.
  await db().$executeRaw`VACUUM FULL ANALYZE "Member"`;
  for (let turn = 0; turn < 10; turn++) await load(rows(`S,early@example.edu,1,T${turn}`));
  await db().member.updateMany({ where: { studentId: "1" }, data: { removedAt: new Date() } });

  const lines = Array.from({ length: 20_000 }, (_, n) => `S,s${n}@example.edu,9${n},A`);
  expect(await load(rows(...lines))).toMatchObject({ added: 20_000 });
  expect(await load(rows(MEI))).toMatchObject({ dropped: 20_000 });
});
