import { describe, expect, it } from "vitest";
import { actorOfSession } from "@/lib/auth/sessions";
import { enterCourse } from "@/lib/course/access";
import { arrive } from "@/lib/course/lms/arrival";
import { connectByCode, disconnect, issueConnectionCode } from "@/lib/course/lms/connect";
import { importLmsRoster, previewLmsRoster } from "@/lib/course/lms/roster";
import { sendScores } from "@/lib/course/lms/sender";
import { db } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
import {
  at,
  DURING,
  sampleCourse,
  sampleHomework,
  sampleUser,
  sitDown,
} from "../../support/course";
import { runJobs } from "../../support/jobs";
import { checkedLaunch, comeIn, connect } from "../../support/lms/connected";
import { connectedCourse, registeredLms, useLms } from "./world";

useLms();

async function placeOf({ id }: { id: string }, courseId: string) {
  return db().member.findFirstOrThrow({ where: { courseId, userId: id } });
}

describe("a role", () => {
  it.each(["student", "ta", "instructor"] as const)("of %s is kept, and no more", async (role) => {
    const { lms, link, courseId } = await connectedCourse("canvas");
    const actor = await comeIn(lms, { person: lms.addPerson(role), link });
    expect((await placeOf(actor, courseId)).role).toBe(role);
    expect(actor).toMatchObject({ isAdmin: false, canTeach: false });
  });

  it("follows a change in the LMS", async () => {
    const { lms, link, courseId } = await connectedCourse("moodle");
    const person = lms.addPerson("instructor");
    await comeIn(lms, { person, link });
    person.role = "student";
    expect((await placeOf(await comeIn(lms, { person, link }), courseId)).role).toBe("student");
  });

  it("is not raised by an invitation to the same address", async () => {
    const { lms, link, courseId } = await connectedCourse("moodle");
    const person = lms.addPerson("student");
    const { name, email } = person;
    await db().member.create({ data: { courseId, role: "instructor", name: name!, email } });
    expect((await placeOf(await comeIn(lms, { person, link }), courseId)).role).toBe("student");
  });
});

describe("an account", () => {
  it("is made once by first launches at the same moment", async () => {
    const { lms, link } = await connectedCourse("canvas");
    const person = lms.addPerson("student");
    const actors = await Promise.all([1, 2, 3].map(() => comeIn(lms, { person, link })));
    expect(new Set(actors.map(({ id }) => id)).size).toBe(1);
  });

  it("is made for someone whose name and address the LMS withholds", async () => {
    const { lms, link, courseId } = await connectedCourse("canvas");
    const person = lms.addPerson("student", { name: undefined, email: undefined });
    const place = await placeOf(await comeIn(lms, { person, link }), courseId);
    expect(place).toMatchObject({
      name: `Sample Canvas user ${person.id.slice(0, 8)}`,
      lmsId: null,
    });
  });

  it("is not opened by an email claim", async () => {
    const { lms, link, admin } = await connectedCourse("moodle");
    const person = lms.addPerson("student", { email: admin.email });
    expect((await comeIn(lms, { person, link })).id).not.toBe(admin.id);
  });

  it("is not shared by two Canvas sites with one issuer and one subject", async () => {
    const [first, second] = [await connectedCourse("canvas"), await connectedCourse("canvas")];
    const person = first.lms.addPerson("student");
    const here = await comeIn(first.lms, { person, link: first.link });
    const there = await comeIn(second.lms, { person, link: second.link });
    expect(there.id).not.toBe(here.id);
  });

  it("that holds the place is linked only by signing in, and then opens the LMS's courses alone", async () => {
    const { lms, link, student, ta, courseId } = await connectedCourse("moodle");
    const elsewhere = (await sampleCourse()).courseId;
    await db().member.create({
      data: { courseId: elsewhere, role: "student", name: student.name, userId: student.id },
    });
    const person = lms.addPerson("student", { name: student.name, email: student.email });
    const launch = await checkedLaunch(lms, { person, link });
    const asked = { step: "link", isSignedInAsHolder: false, mayDecline: false };
    expect(await arrive(launch, null, "link")).toEqual(asked);
    expect(await arrive(launch, ta, "link")).toEqual(asked);
    expect(await arrive(launch, null, "decline")).toEqual(asked);
    expect(await arrive(launch, student)).toEqual({ ...asked, isSignedInAsHolder: true });
    expect(await arrive(launch, student, "link")).toMatchObject({ step: "done" });

    const actor = await comeIn(lms, { person, link });
    expect((await enterCourse(actor, courseId, "attend")).member.id).toBe(student.memberId);
    await expect(enterCourse(actor, elsewhere, "attend")).rejects.toThrow(NotFoundError);
  });

  it("of one's own, signed in with the same address, can take over from the LMS's", async () => {
    const { lms, link, courseId } = await connectedCourse("canvas");
    const own = await sampleUser();
    const person = lms.addPerson("student", { email: own.email });
    const earlier = await comeIn(lms, { person, link });
    const place = await placeOf(earlier, courseId);

    const declined = await checkedLaunch(lms, { person, link });
    expect(await arrive(declined, own)).toMatchObject({ step: "link", mayDecline: true });
    expect(await arrive(declined, own, "decline")).toMatchObject({ step: "done" });
    expect((await comeIn(lms, { person, link })).id).toBe(earlier.id);

    const accepted = await arrive(await checkedLaunch(lms, { person, link }), own, "link");
    expect(accepted).toMatchObject({ step: "done", sessionId: null });
    expect((await enterCourse(own, courseId, "attend")).member.id).toBe(place.id);
    expect((await comeIn(lms, { person, link })).id).toBe(own.id);
  });

  it("is made for each of 200 students who first launch in the same moment", async () => {
    const { lms, link, courseId } = await connectedCourse("canvas");
    const people = Array.from({ length: 200 }, () => lms.addPerson("student"));
    await Promise.all(people.map((person) => comeIn(lms, { person, link })));
    expect(await db().member.count({ where: { courseId } })).toBe(203);
    expect(await db().ltiColumn.count({ where: { context: { courseId } } })).toBe(1);
  });

  it("of whoever last used the browser is replaced", async () => {
    const { lms, link, ta } = await connectedCourse("moodle");
    const person = lms.addPerson("student");
    const arrival = await arrive(await checkedLaunch(lms, { person, link }), ta);
    expect((await actorOfSession(arrival["sessionId"], DURING))!.name).toBe(person.name);
  });

  it("that was removed from the course is not let back in", async () => {
    const { lms, link } = await connectedCourse("moodle");
    const person = lms.addPerson("student");
    const { id: userId } = await comeIn(lms, { person, link });
    await db().member.updateMany({ where: { userId }, data: { removedAt: DURING } });
    await expect(comeIn(lms, { person, link })).rejects.toThrow("You were removed");
  });
});

describe("connecting", () => {
  it("takes a code once, from an instructor, within half an hour", async () => {
    const { instructor, courseId } = await sampleCourse();
    const { lms } = await registeredLms("canvas");
    const launch = await checkedLaunch(lms, { person: lms.addPerson("instructor") });
    const stale = await issueConnectionCode(at(instructor, DURING, -30), courseId);
    await expect(connectByCode(launch, { connection: stale })).rejects.toThrow("expired");

    const connection = await issueConnectionCode(instructor, courseId);
    const ofTa = await checkedLaunch(lms, { person: lms.addPerson("ta") });
    await expect(connectByCode(ofTa, { connection })).rejects.toThrow("Its instructor must");
    await connectByCode(launch, { connection: connection.toLowerCase() });

    lms.course = { ...lms.course, id: "another" };
    const another = await checkedLaunch(lms, { person: lms.addPerson("instructor") });
    await expect(connectByCode(another, { connection })).rejects.toThrow("used");
  });

  it("a copied course leads last term's link to the assignment of the same title", async () => {
    const { lms, link } = await connectedCourse("canvas");
    const next = await sampleCourse();
    lms.course = { ...lms.course, id: "next term" };
    await connect(lms, next);
    const click = { person: lms.addPerson("student"), link };
    await expect(comeIn(lms, click)).rejects.toThrow("not in ME 340");
    const { assignmentId } = await sampleHomework(next);
    const arrival = await arrive(await checkedLaunch(lms, click), null);
    expect(arrival).toMatchObject({ path: `/assignments/${assignmentId}` });
  });

  it("is undone with the work kept, and shuts the LMS's sessions out", async () => {
    const { lms, link, instructor, courseId } = await connectedCourse("canvas");
    const actor = await comeIn(lms, { person: lms.addPerson("student"), link });
    const context = await db().ltiContext.findFirstOrThrow({ where: { courseId } });
    await disconnect(instructor, courseId, context.id);
    await expect(enterCourse(actor, courseId, "attend")).rejects.toThrow(NotFoundError);
    expect((await placeOf(actor, courseId)).removedAt).toBeNull();
  });
});

describe("roster sync", () => {
  it.each(["canvas", "moodle"] as const)(
    "reads all of %s's pages, and applies what it showed",
    async (flavour) => {
      const { lms, link, instructor, courseId, student } = await connectedCourse(flavour);
      const people = Array.from({ length: 7 }, () => lms.addPerson("student"));
      lms.addPerson("ta");
      lms.addPerson("student", { isInactive: true });
      const preview = await previewLmsRoster(instructor, courseId);
      expect(preview.added.map(({ email }) => email)).toEqual(people.map(({ email }) => email));
      expect(preview.missing.map(({ id }) => id)).toEqual([student.memberId]);
      expect(await db().member.count({ where: { courseId } })).toBe(3);

      const decision = { fingerprint: preview.fingerprint, drop: [student.memberId] };
      const outcome = await importLmsRoster(instructor, courseId, { decision });
      expect(outcome).toEqual({ added: 7, changed: 0, dropped: 1 });
      await comeIn(lms, { person: people[6]!, link });
      expect(await db().member.count({ where: { courseId } })).toBe(10);
    },
  );

  it("sends the scores of a student who never launches", async () => {
    const { lms, link, instructor, courseId, student, problemId } = await connectedCourse("canvas");
    const desk = await sitDown(student, problemId);
    await desk.submit(desk.right);
    await comeIn(lms, { person: lms.addPerson("ta"), link });
    const person = lms.addPerson("student", { name: student.name, email: student.email });
    await previewLmsRoster(instructor, courseId);
    await runJobs();
    await sendScores(new AbortController().signal);
    expect(link.grades.get(person.id)?.given).toBe(10);
  });

  it("refuses a decision when the LMS's roster has changed since", async () => {
    const { lms, instructor, courseId } = await connectedCourse("canvas");
    const { fingerprint } = await previewLmsRoster(instructor, courseId);
    lms.addPerson("student");
    const applying = importLmsRoster(instructor, courseId, { decision: { fingerprint } });
    await expect(applying).rejects.toThrow("Preview it again");
  });

  it("takes no part of a roster for the whole", async () => {
    const { lms, instructor, courseId } = await connectedCourse("canvas");
    const { lms: other } = await registeredLms("moodle");
    const pointAt = (next: string) =>
      Response.json({ members: [] }, { headers: { link: `<${next}>; rel="next"` } });
    const secondPages = {
      "answered 500": () => new Response(null, { status: 500 }),
      "at another site": () => pointAt(`${other.origin}/members`),
      repeat: () => pointAt(`${lms.origin}/members`),
      "not the JSON": () => new Response("<html>"),
      "25,000 entries": () =>
        Response.json({ members: Array(25_000).fill({ user_id: "1", roles: [] }) }),
    };
    Array.from({ length: 5 }, () => lms.addPerson("student"));
    for (const [reason, answer] of Object.entries(secondPages)) {
      lms.intercept = ({ url }) => url.searchParams.get("page") === "2" && answer();
      await expect(previewLmsRoster(instructor, courseId)).rejects.toThrow(reason);
    }
    expect(other.requests).toEqual([]);
  });
});
