import { describe, expect, it, vi } from "vitest";
import { setExcused } from "@/lib/course/grades/excusals";
import { overrideScore } from "@/lib/course/grades/overrides";
import { findWatchedColumns, watchForColumns } from "@/lib/course/lms/columns";
import { leaseCells } from "@/lib/course/lms/cells";
import { sendScores } from "@/lib/course/lms/sender";
import { readLmsStatus, sendAgain } from "@/lib/course/lms/status";
import { startExam } from "@/lib/course/work/exams";
import { db } from "@/lib/db/client";
import { rotateKeys, switchPlatform, updatePlatform } from "@/lib/lms/lti/platforms";
import { at, DUE, DURING, sitDown } from "../../support/course";
import { runJobs } from "../../support/jobs";
import { comeIn } from "../../support/lms/connected";
import type { Flavour, Request } from "../../support/lms/state";
import { startRegrade, startUndo, times } from "../../support/regrade";
import { connectedCourse, useLms } from "./world";

// The flywheel has four parts of equal weight, and is worth 10 points.

useLms();

type World = Awaited<ReturnType<typeof connectedCourse>>;

const send = () => sendScores(new AbortController().signal);
const isScore = ({ url }: Request) => url.pathname.endsWith("/scores");

async function settle(secondsLater = 0) {
  vi.setSystemTime(Date.now() + secondsLater * 1000);
  await runJobs();
  await send();
}

async function seat({ lms, link, problemId, courseId, assignmentId }: World, isExam = false) {
  const person = lms.addPerson("student");
  const actor = await comeIn(lms, { person, link });
  const { id } = await db().member.findFirstOrThrow({ where: { courseId, userId: actor.id } });
  if (isExam) await startExam(actor, assignmentId);
  const desk = await sitDown(actor, problemId);
  const right = Object.entries(desk.right);
  return {
    ...desk,
    person,
    memberId: id,
    /** Has this many parts right. */
    answer: (parts: number) => desk.submit(Object.fromEntries(right.slice(0, parts)), new Date()),
    grade: () => link.grades.get(person.id)?.given,
  };
}

async function seated(flavour: Flavour, settings?: Record<string, string>) {
  const world = await connectedCourse(flavour, settings);
  const unsent = async () => (await readLmsStatus(world.instructor, world.courseId)).unsent.rows;
  return { ...world, unsent, learner: await seat(world, settings?.kind === "exam") };
}

describe.each(["canvas", "moodle", "brightspace"] as const)("%s", (flavour) => {
  it("gets a score after each submission and override, all in one second", async () => {
    const { learner, link, instructor, problemId, unsent } = await seated(flavour);
    await settle();
    expect(link.grades.size).toBe(0);

    await learner.answer(1);
    await settle();
    expect(link.grades.get(learner.person.id)).toMatchObject({ given: 2.5, maximum: 10 });
    await learner.answer(3);
    await settle();
    expect(learner.grade()).toBe(7.5);
    const override = { points: "9.25", reason: "Sample reason.", seen: "0" };
    await overrideScore(instructor, problemId, learner.memberId, override);
    await settle();
    expect(link.grades.get(learner.person.id)).toMatchObject({ given: 9.25, submissions: 1 });
    expect(await unsent()).toEqual([]);
  });
});

describe("a score", () => {
  it("follows a regrade and its undoing, and nobody else's is sent again", async () => {
    const world = await seated("moodle");
    const { learner, lms, instructor, problemId } = world;
    const other = await seat(world);
    await learner.submit({ p0: times(learner.right.p0, 1.03) });
    await other.answer(4);
    await settle();
    expect([learner.grade(), other.grade()]).toEqual([0, 10]);

    await startRegrade(instructor, problemId, { tolerance: "5%" });
    await settle();
    expect(learner.grade()).toBe(2.5);
    await startUndo(instructor, problemId);
    await settle();
    expect(learner.grade()).toBe(0);
    expect(lms.scoreRequests()).toHaveLength(4);
  });

  it("is cleared by an excusal, and comes back when that is withdrawn", async () => {
    const { learner, instructor, assignmentId } = await seated("canvas");
    await learner.answer(2);
    await settle();
    await setExcused(instructor, learner.memberId, assignmentId, true);
    await settle();
    expect(learner.grade()).toBeNull();
    await setExcused(instructor, learner.memberId, assignmentId, false);
    await settle();
    expect(learner.grade()).toBe(5);
  });

  it("is zero for missing work once that is due, and nothing before", async () => {
    const { learner } = await seated("canvas");
    await settle();
    vi.setSystemTime(DUE.getTime() + 59_999);
    await settle();
    expect(learner.grade()).toBeUndefined();
    await settle(1);
    expect(learner.grade()).toBe(0);
  });

  it("of an exam is kept back until the exam closes", async () => {
    const { learner, lms } = await seated("canvas", { kind: "exam", minutes: "60" });
    await learner.answer(3);
    await settle();
    expect(lms.scoreRequests()).toEqual([]);
    vi.setSystemTime(DUE.getTime() + 59_999);
    await settle(1);
    expect(learner.grade()).toBe(7.5);
  });

  it("is not sent for a teaching assistant's trial", async () => {
    const { lms, link, problemId } = await connectedCourse("canvas");
    const desk = await sitDown(await comeIn(lms, { person: lms.addPerson("ta"), link }), problemId);
    await desk.submit(desk.right);
    await settle();
    expect(lms.scoreRequests()).toEqual([]);
  });

  it("from before its column was made is sent when the column is found", async () => {
    const world = await connectedCourse("moodle");
    const { lms, link, courseId } = world;
    const links = [link, ...[1, 2, 3].map(() => lms.addLink(world.assignmentId))];
    const learner = await seat({ ...world, link: lms.addLink() });
    await learner.answer(2);
    await settle();
    expect(lms.scoreRequests()).toEqual([]);

    const context = await db().ltiContext.findFirstOrThrow({ where: { courseId } });
    await watchForColumns(context.id, 1, new Date());
    await findWatchedColumns(new Date());
    await settle();
    expect(links.map(({ grades }) => grades.get(learner.person.id)?.given)).toEqual([5, 5, 5, 5]);
  });
});

describe("the latest score wins", () => {
  it("when it changes while the last is on its way", async () => {
    const { learner, lms } = await seated("moodle");
    await learner.answer(1);
    lms.intercept = async (request) => {
      if (!isScore(request)) return;
      lms.intercept = null;
      await learner.answer(4);
      await runJobs();
    };
    await settle();
    await settle();
    expect(lms.scoreRequests().map(({ body }) => JSON.parse(body).scoreGiven)).toEqual([2.5, 10]);
    expect(learner.grade()).toBe(10);
  });

  it.each(["canvas", "moodle"] as const)("when %s holds a later timestamp", async (flavour) => {
    const { learner, link, unsent } = await seated(flavour);
    const timestamp = Date.now() + 5000;
    link.grades.set(learner.person.id, { given: 1, maximum: 10, timestamp, submissions: 1 });
    await learner.answer(4);
    await settle();
    expect(await unsent()).toMatchObject([{ isRefused: false }]);
    await settle(10);
    expect(learner.grade()).toBe(10);
  });

  it("and is sent once, though three servers send at once", async () => {
    const world = await seated("moodle");
    const learners = [world.learner, await seat(world), await seat(world)];
    for (const learner of learners) await learner.answer(2);
    await runJobs();
    await Promise.all([send(), send(), send()]);
    expect(learners.map(({ grade }) => grade())).toEqual([5, 5, 5]);
    expect(world.lms.scoreRequests()).toHaveLength(3);
  });
});

describe("nothing is lost", () => {
  it.each([
    ["answers 503", () => new Response("<h1>Maintenance</h1>", { status: 503 }), "answered 503."],
    ["drops connections", () => Response.error(), "could not be reached"],
  ])("when the LMS %s for an hour", async (_, outage, reason) => {
    const world = await seated("canvas");
    const { learner, lms, unsent } = world;
    const other = await seat(world);
    lms.intercept = outage;
    lms.requests.length = 0;
    await learner.answer(1);
    await other.answer(2);
    await settle();
    await learner.answer(3);
    await settle();
    for (let second = 0; second < 3600; second += 20) {
      vi.setSystemTime(Date.now() + 20_000);
      await send();
    }
    const waiting = { isRefused: false, reason: expect.stringContaining(reason) };
    expect(await unsent()).toMatchObject([waiting, waiting]);
    // Waits of 10, 20 … 320 s and then 600 s allow each score 11 tries in an hour.
    expect(lms.requests.length).toBeLessThanOrEqual(22);

    lms.intercept = null;
    await settle(600);
    expect([learner.grade(), other.grade()]).toEqual([7.5, 5]);
    expect(lms.scoreRequests()).toHaveLength(2);
    expect(await unsent()).toEqual([]);
  });

  it.each([403, 429])("when it throttles with %i, and its pause is kept", async (status) => {
    const world = await seated("canvas");
    const { learner, lms } = world;
    const other = await seat(world);
    const headers = { "retry-after": "120" };
    lms.intercept = (request) =>
      isScore(request) && new Response("Rate Limit Exceeded", { status, headers });
    await learner.answer(1);
    await other.answer(2);
    await settle();
    lms.intercept = null;
    await settle(119);
    expect(lms.scoreRequests()).toHaveLength(1);
    await settle(2);
    expect([learner.grade(), other.grade()]).toEqual([2.5, 5]);
  });

  it("when a server dies with the score in hand", async () => {
    const { learner, platformId } = await seated("canvas");
    await learner.answer(4);
    await runJobs();
    await leaseCells(platformId, { maySend: true, now: new Date() });
    await settle();
    expect(learner.grade()).toBeUndefined();
    await settle(120);
    expect(learner.grade()).toBe(10);
  });

  it("while the LMS is switched off here", async () => {
    const { learner, lms, admin, platformId, unsent } = await seated("canvas");
    await learner.answer(4);
    await switchPlatform(admin, platformId, false);
    await settle();
    expect(lms.scoreRequests()).toEqual([]);
    expect(await unsent()).toHaveLength(1);
    await switchPlatform(admin, platformId, true);
    await settle();
    expect(learner.grade()).toBe(10);
  });

  it("while Brightspace's token audience is missing", async () => {
    const { learner, lms, admin, platformId, unsent } = await seated("brightspace");
    await updatePlatform(admin, platformId, { ...lms.settings, tokenAudience: "" });
    await learner.answer(4);
    await settle();
    expect((await unsent())[0]!.reason).toContain("invalid_client");
    await updatePlatform(admin, platformId, lms.settings);
    await settle(10);
    expect(learner.grade()).toBe(10);
  });

  it("when the keys rotate under an LMS that keeps the old list, and its tokens lapse", async () => {
    const { learner, lms, admin } = await seated("canvas");
    await learner.answer(1);
    await settle();
    const kept = await lms.tool.keys();
    lms.tool.keys = async () => kept;
    lms.tokens.clear();
    await rotateKeys(admin, { replaceAll: false });
    await learner.answer(2);
    await settle();
    expect(learner.grade()).toBe(5);

    lms.tokens.clear();
    await rotateKeys(admin, { replaceAll: true });
    await learner.answer(3);
    await settle();
    expect(learner.grade()).toBe(5);
  });
});

describe("a refusal", () => {
  it("is shown with the LMS's reason, is not repeated, and can be sent again", async () => {
    const { learner, lms, link, instructor, courseId, unsent } = await seated("canvas");
    link.isUnpublished = true;
    await learner.answer(4);
    await settle();
    await settle(3600);
    expect(lms.scoreRequests()).toHaveLength(1);
    const reason = expect.stringMatching(/422.*still unpublished/);
    expect(await unsent()).toMatchObject([
      { student: learner.person.name, isRefused: true, reason },
    ]);

    link.isUnpublished = false;
    expect(await sendAgain(at(instructor, new Date()), courseId)).toBe(1);
    await settle();
    expect(learner.grade()).toBe(10);
    const { columns } = await readLmsStatus(instructor, courseId);
    expect(columns).toMatchObject([{ sent: 1, waiting: 0, refused: 0 }]);
  });

  it("of someone who has left holds up nobody else", async () => {
    const world = await seated("canvas");
    const { learner, unsent } = world;
    const other = await seat(world);
    learner.person.role = "observer";
    await learner.answer(1);
    await other.answer(2);
    await settle();
    expect(other.grade()).toBe(5);
    expect(await unsent()).toMatchObject([{ memberId: learner.memberId, isRefused: true }]);
  });

  it("does not keep a later score from being offered", async () => {
    const { learner, link } = await seated("canvas");
    link.isUnpublished = true;
    await learner.answer(1);
    await settle();
    link.isUnpublished = false;
    await learner.answer(2);
    await settle();
    expect(learner.grade()).toBe(5);
  });

  it("leaves a grade that was changed in the LMS, until its column is sent again", async () => {
    const { learner, link, instructor, courseId } = await seated("moodle");
    await learner.answer(2);
    await settle();
    link.grades.get(learner.person.id)!.given = 1;
    await sendAgain(at(instructor, DURING), courseId);
    await settle();
    expect(learner.grade()).toBe(1);
    const [column] = (await readLmsStatus(instructor, courseId)).columns;
    await sendAgain(at(instructor, DURING), courseId, { columnId: column!.id });
    await settle();
    expect(learner.grade()).toBe(5);
  });
});

describe("the server calls only what is registered", () => {
  it("not a column at another address", async () => {
    const { learner, lms, admin, platformId, unsent } = await seated("canvas");
    await updatePlatform(admin, platformId, { ...lms.settings, origins: "lms.sample.example" });
    await learner.answer(4);
    await settle();
    expect(lms.scoreRequests()).toEqual([]);
    expect((await unsent())[0]!.reason).toContain("not one of its registered addresses");
  });

  it("nor where a redirect leads", async () => {
    const { learner, lms, unsent } = await seated("canvas");
    lms.intercept = (request) => isScore(request) && Response.redirect(`${lms.origin}/moved`, 307);
    await learner.answer(4);
    await settle();
    expect(lms.requests.filter(({ url }) => url.pathname === "/moved")).toEqual([]);
    expect((await unsent())[0]!.reason).toContain("redirect");
  });

  it("and gives up on an LMS that never answers", async () => {
    const { learner, lms, unsent } = await seated("canvas");
    lms.intercept = () => new Promise(() => {});
    await learner.answer(4);
    await settle();
    expect((await unsent())[0]!.reason).toContain("did not answer within 10 seconds");
  });
});
