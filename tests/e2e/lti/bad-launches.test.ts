import { setTimeout as sleep } from "node:timers/promises";
import { SignJWT, UnsecuredJWT } from "jose";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { db } from "@/lib/db/client";
import { switchPlatform } from "@/lib/lms/lti/platforms";
import { sampleCourse, sampleHomework } from "../../support/course";
import { useDatabase } from "../../support/database";
import { startLms, toolAt, type Lms } from "../../support/lms";
import { connect, register } from "../../support/lms/connected";
import { loginFields, signClaims } from "../../support/lms/launches";
import { DL, LTI, newKey, ROLES } from "../../support/lms/state";
import { visitor, type Tampering } from "../../support/lms/visitor";
import { startServer } from "../../support/server";
import { OPEN } from "../access/world";

const database = useDatabase();
let server, registration, link, assignmentId, click, browser, before;
let lms: Lms;
/** Another school's Canvas: the same issuer, and registered too. */
let other: Lms;

const secondsFromNow = (seconds: number) => Math.floor(Date.now() / 1000) + seconds;

async function people() {
  return [await db().session.count(), await db().user.count(), await db().member.count()];
}

async function expectRefusal(page, why: string, status = 400) {
  expect(page.text).toContain(why);
  expect(page.status).toBe(status);
  expect(browser.cookies.has("hookwork.session")).toBe(false);
  expect(await people()).toEqual(before);
}

beforeAll(async () => {
  server = await startServer({ env: { DATABASE_URL: database.url }, args: ["--workers", "2"] });
  vi.stubEnv("HOOKWORK_URL", server.url);
  [lms, other] = [await startLms("canvas"), await startLms("canvas")];
  lms.tool = other.tool = toolAt(server.url);
  registration = await register(lms);
  await register(other);
  const course = await sampleCourse();
  ({ assignmentId } = await sampleHomework(course, { settings: OPEN }));
  await connect(lms, course);
  link = lms.addLink(assignmentId);
});

beforeEach(async () => {
  browser = visitor(lms);
  click = { person: lms.addPerson("student"), link };
  before = await people();
});

afterAll(() => Promise.all([server?.stop(), lms?.stop(), other?.stop()]));

describe("a good launch signs its student in, on the assignment", () => {
  async function expectArrival(page) {
    expect([page.status, page.url.pathname]).toEqual([200, `/assignments/${assignmentId}`]);
    expect(page.text).toContain(click.person.name);
    expect([...browser.cookies.keys()]).toEqual(["hookwork.session"]);
  }

  it.each<[string, () => Tampering]>([
    ["as it stands", () => ({})],
    ["from a clock that is 30 s ahead", () => ({ claims: { iat: secondsFromNow(30) } })],
    ["from a clock that is 30 s behind", () => ({ claims: { exp: secondsFromNow(-30) } })],
    ["with two audiences and azp", () => ({ claims: { aud: ["another", lms.clientId] } })],
    ["whose login names only the deployment", () => ({ login: { client_id: "" } })],
  ])("%s", async (_, tampering) => expectArrival(await browser.launch(click, tampering())));

  it("while another is under way in the same browser", async () => {
    const [first, second] = [await browser.logIn(click), await browser.logIn(click)];
    await browser.open(lms.tool.launch, second);
    await expectArrival(await browser.open(lms.tool.launch, first));
  });

  it("after the LMS has changed its key", async () => {
    lms.key = await newKey("second");
    // The keys are read again at most once a second.
    await sleep(1100);
    await expectArrival(await browser.launch(click));
  });

  it("and its login may come by GET", async () => {
    const fields = loginFields(lms, click);
    const { url } = await browser.open(`${lms.tool.login}?${new URLSearchParams(fields)}`);
    expect(url.origin + url.pathname).toBe(lms.settings.authUrl);
    expect(url.searchParams.get("lti_message_hint")).toBe(fields.lti_message_hint);
  });
});

describe("a login is refused", () => {
  it.each([
    ["from an unknown issuer", { iss: "https://lms.sample.example" }, "is registered with"],
    ["for an unknown client", { client_id: "unknown" }, "the client ID “unknown”"],
    ["for another deployment, as Canvas names it", { deployment_id: "9" }, "“9” is not registered"],
    ["for another, as Moodle names it", { lti_deployment_id: "9" }, "“9” is not registered"],
    ["that fits two schools", { client_id: "", deployment_id: "" }, "Several registered LMSs"],
    ["with no hint", { login_hint: "" }, "no valid login_hint"],
    ["with a NUL", { iss: "\0" }, "no valid iss"],
  ])("%s", async (_, changes, why) => {
    const page = await browser.open(lms.tool.login, { ...loginFields(lms, click), ...changes });
    await expectRefusal(page, why);
  });
});

describe("a launch is refused", () => {
  const NOT_SIGNED = "not signed with any of the LMS's keys";
  const claim = (name: string, value: unknown) => () => ({ claims: { [name]: value } });
  const signedBy = (key) => ({ sign: (claims: object) => signClaims(claims, key) });
  const withSharedSecret = (claims) =>
    new SignJWT(claims)
      .setProtectedHeader({ alg: "HS256", kid: lms.key.kid })
      .sign(Buffer.from(lms.key.jwk.n!));

  async function altered(claims: object) {
    const [header, , signature] = (await signClaims(claims, lms.key)).split(".");
    const raised = JSON.stringify({ ...claims, [`${LTI}roles`]: ROLES.instructor });
    return [header, Buffer.from(raised).toString("base64url"), signature].join(".");
  }

  it.each<[string, () => Tampering | Promise<Tampering>, string]>([
    ["forged with the right kid", async () => signedBy(await newKey(lms.key.kid)), NOT_SIGNED],
    ["with an unknown kid", async () => signedBy(await newKey("unknown")), NOT_SIGNED],
    ["signed by another school of the same issuer", () => signedBy(other.key), NOT_SIGNED],
    ["altered after signing", () => ({ sign: altered }), NOT_SIGNED],
    ["unsigned", () => ({ sign: (claims) => new UnsecuredJWT({ ...claims }).encode() }), "RS256"],
    ["signed with the public key as a secret", () => ({ sign: withSharedSecret }), "RS256"],
    ["that is no token", () => ({ sign: () => "nonsense" }), "cannot be read"],
    ["expired", () => ({ claims: { exp: secondsFromNow(-120) } }), "has expired"],
    ["with no expiry", claim("exp", undefined), "no valid exp claim"],
    ["dated in the future", () => ({ claims: { iat: secondsFromNow(300) } }), "in the future"],
    ["an hour old", () => ({ claims: { iat: secondsFromNow(-3600) } }), "too old"],
    ["from another issuer", claim("iss", "https://lms.sample.example"), "another issuer"],
    ["for another tool", claim("aud", "another"), "meant for another tool"],
    ["authorised for another tool", claim("azp", "another"), "meant for another tool"],
    [
      "with two audiences and no azp",
      () => ({ claims: { aud: [lms.clientId, "another"], azp: undefined } }),
      "meant for another tool",
    ],
    ["with another nonce", claim("nonce", "another"), "its nonce differs"],
    ["with no nonce", claim("nonce", undefined), "its nonce differs"],
    ["for an unknown deployment", claim(`${LTI}deployment_id`, "9"), "“9” is not registered"],
    [
      "for another school's deployment",
      () => ({ claims: { [`${LTI}deployment_id`]: other.deploymentId } }),
      "is not registered",
    ],
    ["of another version", claim(`${LTI}version`, "1.1"), "not of LTI version 1.3.0"],
    ["of another kind", claim(`${LTI}message_type`, "LtiStartProctoring"), "kind of message"],
    ["of nobody", claim("sub", undefined), "did not say who you are"],
    ["from no course", claim(`${LTI}context`, undefined), "from inside a course"],
    ["from no link", claim(`${LTI}resource_link`, undefined), "no valid resource_link"],
    ["with no role in the course", claim(`${LTI}roles`, ROLES.observer), "does not list you"],
  ])("%s", async (_, tampering, why) => {
    await expectRefusal(await browser.launch(click, await tampering()), why);
  });

  it("replayed, even with its cookie", async () => {
    const form = await browser.logIn(click);
    const first = visitor(lms);
    browser.cookies.forEach((value, name) => first.cookies.set(name, value));
    await first.open(lms.tool.launch, form);
    expect(first.cookies.has("hookwork.session")).toBe(true);
    before = await people();
    await expectRefusal(await browser.open(lms.tool.launch, form), "already been used");
    const { state } = await browser.logIn(click);
    await expectRefusal(await browser.open(lms.tool.launch, { ...form, state }), "nonce differs");
  });

  it("all but once, when it is posted five times at once", async () => {
    const form = await browser.logIn(click);
    const posts = Array.from({ length: 5 }, () => browser.open(lms.tool.launch, form));
    const statuses = (await Promise.all(posts)).map(({ status }) => status);
    expect(statuses.sort()).toEqual([200, 400, 400, 400, 400]);
  });

  it("in another browser than began it, and the first gains nothing by that", async () => {
    const first = visitor(lms);
    const form = await first.logIn(click);
    await expectRefusal(await browser.open(lms.tool.launch, form), "not begun in this browser");
    browser = first;
    const [cookie] = first.cookies.values();
    for (const secret of ["", cookie]) {
      const page = await first.open(`/api/lti/enter?state=${form.state}&secret=${secret}`);
      await expectRefusal(page, "not begun in this browser");
    }
  });

  it("that the LMS never answered", async () => {
    const { state } = await browser.logIn(click);
    await expectRefusal(await browser.open(`/api/lti/enter?state=${state}`), "has not answered");
  });

  it("whose login has lapsed", async () => {
    const form = await browser.logIn(click);
    await db().ltiLaunch.update({ where: { state: form.state }, data: { expiresAt: new Date() } });
    await expectRefusal(await browser.open(lms.tool.launch, form), "has expired");
  });

  it.each([
    ["with an unknown state", { state: "unknown" }, "already been used"],
    ["with no state", { state: "" }, "lacks its state"],
    ["that the LMS declined", { error: "<script>login_required" }, "“<script>login_required”"],
  ])("%s", async (_, changes, why) => {
    const page = await browser.open(lms.tool.launch, {
      ...(await browser.logIn(click)),
      ...changes,
    });
    await expectRefusal(page, why);
    expect(page.markup).not.toContain("<script");
  });

  it("from an LMS that was switched off on the way", async () => {
    const form = await browser.logIn(click);
    await switchPlatform(registration.admin, registration.platformId, false);
    before = await people();
    const page = await browser.open(lms.tool.launch, form);
    await switchPlatform(registration.admin, registration.platformId, true);
    await expectRefusal(page, "has switched Sample Canvas off");
  });

  it("by a student, from a course that is not connected", async () => {
    const page = await browser.launch(click, { claims: { [`${LTI}context`]: { id: "another" } } });
    await expectRefusal(page, "not connected to Hookwork yet", 409);
  });

  it.each(["student", "ta"] as const)("that asks a %s for links", async (role) => {
    const page = await browser.launch({ person: lms.addPerson(role) });
    await expectRefusal(page, "Only an instructor", 409);
  });

  it("that wants its links sent to another site", async () => {
    const settings = { deep_link_return_url: other.origin, accept_types: ["ltiResourceLink"] };
    const claims = { [`${DL}deep_linking_settings`]: settings };
    const page = await browser.launch({ person: lms.addPerson("instructor") }, { claims });
    await expectRefusal(page, "not one of its registered addresses", 409);
  });

  it("that was for links, as a way to sign in", async () => {
    const picker = await browser.launch({ person: lms.addPerson("instructor") });
    const page = await browser.open("/api/lti/enter", picker.hidden);
    await expectRefusal(page, "only for choosing links", 409);
  });
});

it("publishes public keys alone, and has kept to the protocol", async () => {
  const { keys } = await lms.tool.keys();
  const parts = ["alg", "e", "kid", "kty", "n", "use"];
  expect(keys.map((key) => Object.keys(key).sort())).toEqual([parts, parts]);
  expect([...lms.faults, ...other.faults]).toEqual([]);
});
