import { randomUUID } from "node:crypto";
import { afterEach, describe, expect, it, vi } from "vitest";
import { changePassword } from "@/lib/auth/accounts";
import { issuePasswordReset } from "@/lib/auth/administration";
import { findLink, issueLink } from "@/lib/auth/links";
import { startIssuerSession } from "@/lib/auth/oidc/sign-in";
import { hashPassword } from "@/lib/auth/passwords";
import { actorOfSession, startSession } from "@/lib/auth/sessions";
import type { Issuer } from "@/lib/auth/settings";
import { acceptLink } from "@/lib/course/people/welcome";
import { db, type Member } from "@/lib/db/client";
import { DURING, sampleCourse, sampleUser } from "../../support/course";
import { useDatabase } from "../../support/database";

useDatabase();
afterEach(() => vi.unstubAllEnvs());

const PASSWORD = "a sample password";
const CAMPUS = { url: "https://id.sample.example", domains: ["sample.example"] };

function person(email = `${randomUUID()}@sample.example`) {
  return { sub: randomUUID(), name: "Sample Person", email, email_verified: true };
}

async function signIn(claims: object, issuer: Partial<Issuer> = {}) {
  const session = await startIssuerSession({ ...CAMPUS, ...issuer } as Issuer, claims, DURING);
  return (await actorOfSession(session, DURING))!;
}

const tokenOf = (path: string) => path.split("/").at(-1)!;

describe("an account", () => {
  it("is made with no rights, and follows its subject through a change of address", async () => {
    const claims = person();
    const first = await signIn(claims);
    expect(first).toMatchObject({ email: claims.email, isAdmin: false, canTeach: false });
    const other = await sampleUser();
    expect((await signIn({ ...claims, email: other.email })).id).toBe(first.id);
    expect((await signIn({ sub: claims.sub })).id).toBe(first.id);
  });

  it("is not reached by the same subject at another issuer", async () => {
    const claims = person();
    const first = await signIn(claims);
    const second = await signIn({ ...person(), sub: claims.sub }, { url: "https://other.example" });
    expect(second.id).not.toBe(first.id);
  });

  it("is made once by first sign-ins at the same moment", async () => {
    const claims = person();
    const actors = await Promise.all([1, 2, 3, 4].map(() => signIn(claims)));
    expect(new Set(actors.map(({ id }) => id)).size).toBe(1);
  });

  it("shuts out whoever registered its address with a password", async () => {
    const { id, email } = await sampleUser({ passwordHash: await hashPassword(PASSWORD) });
    const byPassword = () => startSession({ email, password: PASSWORD }, "192.0.2.1", DURING);
    const session = await byPassword();
    expect((await signIn(person(email.toUpperCase()))).id).toBe(id);
    expect(await actorOfSession(session, DURING)).toBeNull();
    await expect(byPassword()).rejects.toThrow("do not match");
  });

  it.each([
    [false, 0],
    [true, 1],
  ])("whose address was confirmed (%s) keeps %i way in from an LMS", async (confirmed, kept) => {
    const { id: userId, email } = await sampleUser({ isEmailConfirmed: confirmed });
    const identity = { issuer: "lti:sample", subject: randomUUID(), userId };
    await db().identity.create({ data: identity });
    await signIn(person(email));
    expect(await db().identity.count({ where: identity })).toBe(kept);
  });

  const google = { url: "https://accounts.google.com" };

  it.each([
    [{ email_verified: "true" }, {}],
    [{ email_verified: undefined, xms_edov: true }, {}],
    [{ hd: "sample.example" }, google],
    [{}, { domains: ["*"] }],
  ])("is linked by address for %j from %j", async (claims, issuer) => {
    const { id, email } = await sampleUser();
    expect((await signIn({ ...person(email), ...claims }, issuer)).id).toBe(id);
  });

  it.each([
    [{ email_verified: false }, {}, "not verified"],
    [{ email_verified: "false" }, {}, "not verified"],
    [{ email_verified: undefined }, {}, "not verified"],
    [{}, google, "not verified"],
    [{}, { domains: ["example", "staff.sample.example", "ample.example"] }, "not one of"],
    [{ email: "no address" }, {}, "no email address"],
  ])("is not linked for %j from %j", async (claims, issuer, message) => {
    const { id, email } = await sampleUser();
    await expect(signIn({ ...person(email), ...claims }, issuer)).rejects.toThrow(message);
    expect(await db().identity.count({ where: { userId: id } })).toBe(0);
  });
});

describe("a place that is kept for an address", () => {
  async function keptPlace(fields: Partial<Member> = {}) {
    const { courseId } = await sampleCourse();
    const claims = person();
    const { email } = claims;
    const { id } = await db().member.create({
      data: { courseId, role: "student", name: email, email, ...fields },
    });
    return { id, courseId, claims, read: () => db().member.findUniqueOrThrow({ where: { id } }) };
  }

  it("goes to its owner, and its link stops working", async () => {
    const { id, claims, read } = await keptPlace();
    const link = await issueLink(db(), { purpose: "join", memberId: id }, DURING);
    const actor = await signIn(claims);
    expect(await read()).toMatchObject({ userId: actor.id, name: "Sample Person" });
    expect(await findLink(tokenOf(link), DURING)).toBeNull();
  });

  it("is not taken once removed, nor on an address that is no longer verified", async () => {
    const removed = await keptPlace({ removedAt: DURING });
    await signIn(removed.claims);
    expect((await removed.read()).userId).toBeNull();

    const other = await keptPlace();
    await signIn({ ...removed.claims, email: other.claims.email, email_verified: false });
    expect((await other.read()).userId).toBeNull();
  });

  it("is left for someone who has another place in that course, who still signs in", async () => {
    const { courseId, claims, read } = await keptPlace();
    const { id: userId } = await sampleUser({ email: claims.email });
    await db().member.create({ data: { courseId, userId, role: "ta", name: "Sample" } });
    expect((await signIn(claims)).id).toBe(userId);
    expect((await read()).userId).toBeNull();
  });
});

it("with passwords off, checks, sets and resets none, even by an earlier link", async () => {
  const admin = await sampleUser({ isAdmin: true, passwordHash: await hashPassword(PASSWORD) });
  const { email } = admin;
  const reset = await issueLink(db(), { purpose: "reset", userId: admin.id }, DURING);
  const teach = await issueLink(db(), { purpose: "teach", email: person().email }, DURING);
  for (const name of ["NAME", "CLIENT_ID", "CLIENT_SECRET"])
    vi.stubEnv(`HOOKWORK_OIDC_${name}`, "x");
  vi.stubEnv("HOOKWORK_OIDC_ISSUER", CAMPUS.url);
  vi.stubEnv("HOOKWORK_OIDC_EMAIL_DOMAINS", "sample.example");
  vi.stubEnv("HOOKWORK_PASSWORDS", "off");

  const password = PASSWORD;
  for (const attempt of [
    () => startSession({ email, password }, "192.0.2.1", DURING),
    () => changePassword(admin, { current: password, password }),
    () => issuePasswordReset(admin, { email }),
    () => acceptLink(null, { token: tokenOf(reset), password }, DURING),
    () => acceptLink(null, { token: tokenOf(teach), name: "Sample", password }, DURING),
  ]) {
    await expect(attempt()).rejects.toThrow("Passwords are turned off");
  }
});
