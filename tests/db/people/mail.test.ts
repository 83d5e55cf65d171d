import { describe, expect, it, vi } from "vitest";
import { inviteTeacher, mailReport, sendTestMail } from "@/lib/auth/administration";
import { requestPasswordReset } from "@/lib/auth/recovery";
import { actorOfSession, startSession } from "@/lib/auth/sessions";
import { inviteWaiting } from "@/lib/course/people/invitations";
import { mailLink } from "@/lib/course/people/link-mail";
import { removeMember, setJoiningByCode } from "@/lib/course/people/members";
import { db } from "@/lib/db/client";
import { at, sampleUser } from "../../support/course";
import { useDatabase } from "../../support/database";
import { runJobs } from "../../support/jobs";
import { startMailServer, useMail } from "../../support/mail";
import {
  accept,
  newAddress,
  NEWCOMER,
  openCourse,
  signedInAs,
  tokenOf,
} from "../../support/people";

useDatabase();
const mail = useMail();

const DEAD = "has been used or has expired";

async function tokenMailedTo(email: string) {
  await runJobs();
  return mail.lettersTo(email).at(-1)!.token;
}

const signIn = (email: string, password: string) =>
  startSession({ email, password }, "192.0.2.1", new Date());
const admin = async () => at(await sampleUser({ isAdmin: true }), new Date());

describe("an invitation", () => {
  it("is mailed to its owner alone, and is not shown to the instructor", async () => {
    const { invite, person, courseId } = await openCourse({ title: "Mecânica dos sólidos" });
    const email = newAddress();
    expect(await invite(email)).toEqual({ mailed: 1, links: [], skipped: [] });
    expect((await person(email)).status).toBe("mailing");

    await runJobs();
    expect(mail.letters).toMatchObject([{ to: [email] }]);
    const { headers, body, link, token } = mail.letters[0]!;
    expect(headers).toContain("From: Sample Homework <homework@sample.example>");
    expect(headers).toContain("Subject: Your invitation to ME 340");
    expect(body).toContain("ME 340 Mecânica dos sólidos");
    expect(link).toMatch(/^https:\/\/homework\.sample\.example\/welcome\/[\w-]{32}$/);
    expect((await person(email)).status).toBe("invited");

    expect(await accept(token)).toBe(courseId);
    await expect(accept(token)).rejects.toThrow(DEAD);
  });

  it("keeps a course's code out of the headers", async () => {
    const { invite } = await openCourse({ code: "ME\r\nBcc: x@sample.example" });
    const email = newAddress();
    await invite(email);
    await runJobs();
    expect(mail.letters).toMatchObject([{ to: [email] }]);
    expect(mail.letters[0]!.headers).not.toMatch(/^Bcc:/im);
  });

  it("is handed over for a student with no address", async () => {
    const { load, instructor, courseId } = await openCourse();
    await load(`Name,Email,Student ID\nMei Chen,,0048\nSam Ng,${newAddress()},0049`);
    const made = await inviteWaiting(instructor, courseId, { who: "all" });
    expect(made).toMatchObject({ mailed: 1, links: [{ name: "Mei Chen" }] });
    await runJobs();
    expect(mail.letters).toHaveLength(1);
  });

  it("is not sent once its place is gone", async () => {
    const { invite, person, instructor } = await openCourse();
    const email = newAddress();
    await invite(email);
    await removeMember(instructor, (await person(email)).id);
    await runJobs();
    expect(mail.letters).toEqual([]);
  });

  it("to a refused address is reported, and holds up no other", async () => {
    const { invite, person, instructor, courseId } = await openCourse();
    const [wrong, right] = [newAddress(), newAddress()];
    mail.refusals.set(wrong, 550);
    await invite(`${wrong}\n${right}`);
    await runJobs();
    expect(mail.letters).toMatchObject([{ to: [right] }]);
    expect(await person(wrong)).toMatchObject({
      status: "undelivered",
      mailFault: expect.stringContaining("550 Not this mailbox"),
    });
    const again = await inviteWaiting(instructor, courseId, { who: "uninvited", by: "link" });
    expect(again.links).toMatchObject([{ recipient: wrong }]);
  });

  it("waits out a passing fault, and goes once", async () => {
    const { invite, person } = await openCourse();
    const email = newAddress();
    mail.refusals.set(email, 451);
    await invite(email);
    await expect(runJobs()).rejects.toThrow("451");
    expect((await mailReport(await admin()))!.fault).toContain("451");

    mail.refusals.clear();
    await db().$executeRaw`UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'`;
    await runJobs();
    expect(await person(email)).toMatchObject({ status: "invited", mailFault: null });
    await mailLink({ linkId: (await db().accessLink.findFirstOrThrow({ where: { email } })).id });
    expect(mail.letters).toHaveLength(1);
  });

  it("to teach is mailed too", async () => {
    const email = newAddress();
    expect(await inviteTeacher(await admin(), { email })).toBeNull();
    await accept(await tokenMailedTo(email));
    expect(await signedInAs(email)).toMatchObject({ canTeach: true, isAdmin: false });
  });
});

describe("joining by code", () => {
  it("makes nothing until the mailed link is used", async () => {
    const { signUp, person, student } = await openCourse();
    const email = newAddress();
    expect(await signUp(email)).toBeNull();
    expect(await db().user.count({ where: { email } })).toBe(0);
    expect(await person(email)).toBeUndefined();

    const token = await tokenMailedTo(email);
    await expect(accept(token, {}, student)).rejects.toThrow("sign out to use it");
    await accept(token);
    expect(await person(email)).toMatchObject({ status: "joined", account: email });
  });

  it("leads the address's owner to the place that is kept for them", async () => {
    const { signUp, load, person } = await openCourse();
    const email = newAddress();
    await load(`Name,Email,Student ID\nMei Chen,${email},0048`);
    await signUp(email);
    await accept(await tokenMailedTo(email));
    expect(await person(email)).toMatchObject({ studentId: "0048", account: email });

    const next = await openCourse();
    await next.load(email);
    expect(await next.join(await signedInAs(email))).toBe(next.courseId);
  });

  it("does not trust an account that was made from a handed-out link", async () => {
    const [first, second] = [await openCourse(), await openCourse()];
    const email = newAddress();
    await accept(tokenOf((await first.invite(email, { by: "link" })).links[0]!));
    await second.load(email);
    const actor = await signedInAs(email);
    expect(await second.join(actor)).toBeNull();
    expect((await second.person(email)).account).toBeNull();
    expect(await accept(await tokenMailedTo(email), {}, actor)).toBe(second.courseId);
  });

  it("ends, for links already sent, when the code is turned off", async () => {
    const { signUp, instructor, courseId } = await openCourse();
    const email = newAddress();
    await signUp(email);
    const token = await tokenMailedTo(email);
    await setJoiningByCode(instructor, courseId, false);
    await expect(accept(token)).rejects.toThrow(DEAD);
  });
});

describe("a password reset", () => {
  const ask = (email: string) => requestPasswordReset({ email }, new Date());

  it("takes an account back from whoever made it under the address", async () => {
    const email = newAddress();
    await accept(tokenOf((await (await openCourse()).invite(email, { by: "link" })).links[0]!));
    const session = await signIn(email, NEWCOMER.password);
    const { id: userId } = await signedInAs(email);
    await db().identity.create({ data: { userId, issuer: "lti:sample", subject: userId } });

    await ask(` ${email.toUpperCase()}`);
    const token = await tokenMailedTo(email);
    expect(await actorOfSession(session, new Date())).not.toBeNull();
    await expect(accept(token, { password: "short" })).rejects.toThrow("at least 10");
    await accept(token, { password: "the owner's password" });

    expect(await actorOfSession(session, new Date())).toBeNull();
    expect(await db().identity.count({ where: { userId } })).toBe(0);
    await expect(signIn(email, NEWCOMER.password)).rejects.toThrow("do not match");
    await expect(signIn(email, "the owner's password")).resolves.toBeTypeOf("string");
    await expect(accept(token)).rejects.toThrow(DEAD);
  });

  it("lasts a day", async () => {
    const { email } = await sampleUser();
    await ask(email);
    const tomorrow = new Date(Date.now() + 86_400_000);
    await expect(accept(await tokenMailedTo(email), {}, null, tomorrow)).rejects.toThrow(DEAD);
  });

  it("answers alike for an unknown address, and allows three in a row", async () => {
    const { email } = await sampleUser();
    for (const address of [email, newAddress()]) {
      for (let times = 0; times < 3; times++) expect(await ask(address)).toBeUndefined();
      await expect(ask(address)).rejects.toThrow("Too many messages");
    }
    await runJobs();
    expect(mail.letters).toMatchObject([{ to: [email] }]);
  });

  it("gives no password to someone who signs in at their institution", async () => {
    const { id: userId, email } = await sampleUser({ passwordHash: null });
    await db().identity.create({
      data: { userId, issuer: "https://id.sample.example", subject: userId },
    });
    await ask(email);
    await runJobs();
    expect(mail.letters).toEqual([]);
  });
});

describe("the administrator's test message", () => {
  it("arrives", async () => {
    const actor = await admin();
    await sendTestMail(actor);
    expect(mail.letters).toMatchObject([{ to: [actor.email] }]);
  });

  it("reports a wrong password", async () => {
    vi.stubEnv("HOOKWORK_SMTP_URL", mail.env.HOOKWORK_SMTP_URL.replace("@", "x@"));
    await expect(sendTestMail(await admin())).rejects.toThrow("535 Wrong password");
  });

  it("is kept from a server whose certificate does not pass", async () => {
    const untrusted = await startMailServer({ secure: true });
    vi.stubEnv("HOOKWORK_SMTP_URL", untrusted.env.HOOKWORK_SMTP_URL);
    const sending = sendTestMail(await admin()).finally(untrusted.stop);
    await expect(sending).rejects.toThrow("certificate");
    expect(untrusted.letters).toEqual([]);
  });
});
