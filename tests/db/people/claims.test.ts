import { describe, expect, it } from "vitest";
import { inviteTeacher, issuePasswordReset } from "@/lib/auth/administration";
import { requestPasswordReset } from "@/lib/auth/recovery";
import { enterCourse } from "@/lib/course/access";
import { updateDetails } from "@/lib/course/people/details";
import { inviteWaiting, renewInvitation } from "@/lib/course/people/invitations";
import { freePlace, removeMember, restoreMember } from "@/lib/course/people/members";
import { db } from "@/lib/db/client";
import { at, sampleUser } from "../../support/course";
import { useDatabase } from "../../support/database";
import { accept, newAddress, openCourse, signedInAs, tokenOf } from "../../support/people";

useDatabase();

const DEAD = "has been used or has expired";

async function invited() {
  const course = await openCourse();
  const email = newAddress();
  const token = tokenOf((await course.invite(email)).links[0]!);
  return { ...course, email, token, memberId: (await course.person(email)).id };
}

describe("an invitation link", () => {
  it("is used by one of two who race for it, and is stored as a hash", async () => {
    const { token, email, person } = await invited();
    expect(JSON.stringify(await db().accessLink.findMany())).not.toContain(token);
    const people = [await sampleUser(), await sampleUser()];
    const results = await Promise.allSettled(people.map((actor) => accept(token, {}, actor)));
    const winners = people.filter((_, index) => results[index]!.status === "fulfilled");
    expect(winners).toHaveLength(1);
    expect(await person(email)).toMatchObject({ status: "joined", account: winners[0]!.email });
  });

  it("lasts 14 days", async () => {
    const { token, instructor, courseId } = await invited();
    const after = (minutes: number) => at(instructor, instructor.now, minutes).now;
    await expect(accept(token, {}, null, after(14 * 1440))).rejects.toThrow(DEAD);
    expect(await accept(token, {}, null, after(14 * 1440 - 1))).toBe(courseId);
  });

  type Scene = Awaited<ReturnType<typeof invited>>;
  it.each(
    Object.entries({
      "a new one": ({ instructor, memberId }: Scene) => renewInvitation(instructor, memberId),
      "a corrected address": ({ instructor, memberId }: Scene) =>
        updateDetails(instructor, memberId, { name: "Sample", email: newAddress() }),
      "removal, though they are restored": async ({ instructor, memberId }: Scene) => {
        await removeMember(instructor, memberId);
        await restoreMember(instructor, memberId);
      },
    }),
  )("ends with %s", async (_, change) => {
    const scene = await invited();
    await change(scene);
    await expect(accept(scene.token)).rejects.toThrow(DEAD);
  });

  it("is refused to a classmate, and still works for its owner", async () => {
    const { token, student, courseId } = await invited();
    await expect(accept(token, {}, student)).rejects.toThrow("already in this course");
    expect(await accept(token)).toBe(courseId);
  });

  it("makes its account under the invited address, whatever is sent", async () => {
    const { token, email, person } = await invited();
    await accept(token, { email: newAddress() });
    expect(await person(email)).toMatchObject({ account: email, name: "Sample Newcomer" });
  });

  it("gives an instructor no way into an account that exists", async () => {
    const { invite, instructor, student } = await openCourse();
    const owner = await sampleUser({ isAdmin: true });
    const accounts = () => db().user.findMany({ orderBy: { id: "asc" } });
    const before = await accounts();

    const token = tokenOf((await invite(owner.email)).links[0]!);
    await expect(accept(token)).rejects.toThrow("already has an account");
    await updateDetails(instructor, student.memberId, { name: "Sample", email: newAddress() });
    await expect(renewInvitation(instructor, student.memberId)).rejects.toThrow("already joined");
    await expect(issuePasswordReset(instructor, student)).rejects.toThrow("does not exist");
    expect(await accounts()).toEqual(before);
  });
});

describe("with no mail, typing a classmate's address", () => {
  it("is refused in their course, and in any other", async () => {
    const { email, signUp, token, courseId } = await invited();
    await expect(signUp(email.toUpperCase())).rejects.toThrow("A place is kept");
    await expect((await openCourse()).signUp(email)).rejects.toThrow("A place is kept");
    expect(await accept(token)).toBe(courseId);
  });

  it("is refused on an invitation that has no address, which stays usable", async () => {
    const { email, load, instructor, courseId } = await invited();
    await load("Name,Student ID\nMei Chen,0048");
    const { links } = await inviteWaiting(instructor, courseId, { who: "uninvited" });
    expect(links).toMatchObject([{ recipient: "Mei Chen" }]);
    await expect(accept(tokenOf(links[0]!), { email })).rejects.toThrow("A place is kept");
    expect(await accept(tokenOf(links[0]!), { email: newAddress() })).toBe(courseId);
  });

  it("is refused for an invited instructor", async () => {
    const email = newAddress();
    await inviteTeacher(at(await sampleUser({ isAdmin: true }), new Date()), { email });
    await expect((await openCourse()).signUp(email)).rejects.toThrow("A place is kept");
  });

  it("in an account made earlier does not open their place", async () => {
    const { email, join, person } = await invited();
    await expect(join(await sampleUser({ email }))).rejects.toThrow("A place is kept");
    expect(await person(email)).toMatchObject({ status: "invited", account: null });
  });

  it("before the roster arrives gains none of their details, and can be undone", async () => {
    const { signUp, load, person, instructor, courseId, join } = await openCourse();
    const email = newAddress();
    await signUp(email);
    const squatter = await signedInAs(email);

    const preview = await load(`Name,Email,Student ID\nMei Chen,${email},0048`);
    expect(preview.doubtful).toHaveLength(1);
    const place = await person(email);
    expect(place).toMatchObject({ status: "unconfirmed", studentId: null });

    await freePlace(instructor, place.id);
    await expect(enterCourse(squatter, courseId, "attend")).rejects.toThrow("does not exist");
    await expect(join(squatter)).rejects.toThrow("A place is kept");
  });
});

it("a removed student cannot come back by the code", async () => {
  const { student, instructor, join } = await openCourse();
  await removeMember(instructor, student.memberId);
  await expect(join(student)).rejects.toThrow("You were removed");
});

it("with no mail, a reset is the administrator's to give", async () => {
  await expect(requestPasswordReset({ email: newAddress() }, new Date())).rejects.toThrow(
    "Ask your Hookwork administrator",
  );
});

it("a class of 600 gets a link each, and the next round leaves those alone", async () => {
  const { load, instructor, courseId } = await openCourse();
  const addresses = Array.from({ length: 600 }, newAddress);
  await load(addresses.join("\n"));
  const round = (who: string) => inviteWaiting(instructor, courseId, { who });
  const { links } = await round("uninvited");
  expect(links.map(({ recipient }) => recipient).sort()).toEqual(addresses.sort());
  await expect(round("uninvited")).rejects.toThrow("Nobody is waiting");

  await accept(tokenOf(links[599]!));
  expect((await round("all")).links).toHaveLength(599);
  await expect(accept(tokenOf(links[0]!))).rejects.toThrow(DEAD);
});

it("an instructor who is removed cannot come back with a staff link that they kept", async () => {
  const { invite, instructor, courseId } = await openCourse();
  const linkFor = async (role: string) => tokenOf((await invite(newAddress(), { role })).links[0]!);
  const leaver = await sampleUser();
  await accept(await linkFor("instructor"), {}, leaver);
  const [staffLink, studentLink] = [await linkFor("instructor"), await linkFor("student")];

  const place = await db().member.findFirstOrThrow({ where: { courseId, userId: leaver.id } });
  await removeMember(instructor, place.id);
  await expect(accept(staffLink)).rejects.toThrow(DEAD);
  await accept(studentLink);
});

it("a typed list names the line that cannot be read, and adds nobody", async () => {
  const { invite, person } = await openCourse();
  const email = newAddress();
  await expect(invite(`${email}\nMei Chen`)).rejects.toThrow("Line 2: “Mei Chen” is not an email");
  expect(await person(email)).toBeUndefined();
});
