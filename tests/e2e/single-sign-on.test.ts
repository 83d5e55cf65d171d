import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { probePort } from "@/lib/system/ports";
import { launchBrowser } from "../support/browser";
import { startIssuer, type TestIssuer } from "../support/issuer";
import { faultsOf, hydrated, openTab } from "../support/pages";
import { startServer, type TestServer } from "../support/server";
import { sessionCookie } from "../support/sign-in";
import * as steps from "../support/steps";

const { fillIn, press, sees, signedIn, visit } = steps;

let browser: Browser;
let campus: TestIssuer;
let staff: TestIssuer;
let server: TestServer;
let admin: Page;
let course: string;

function start(port: number, env: Record<string, string>, dataDir?: string) {
  const issuers = {
    ...campus.settings("Campus ID", "sample.example"),
    ...staff.settings("Staff ID", "staff.sample.example", "HOOKWORK_OIDC_2"),
  };
  return startServer({ args: ["--port", String(port)], env: { ...issuers, ...env }, dataDir });
}

beforeAll(async () => {
  const port = await probePort("127.0.0.1");
  const callback = `http://127.0.0.1:${port}/api/auth/callback`;
  campus = await startIssuer(`${callback}/oidc`);
  staff = await startIssuer(`${callback}/oidc-2`, { claimsInToken: true });
  [browser, server] = await Promise.all([
    launchBrowser(),
    start(port, { HOOKWORK_PASSWORDS: "off" }),
  ]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  campus?.stop();
  staff?.stop();
});

/** Gives the subject of a new account at the campus's provider. */
function account(subject: string, claims: object = {}) {
  const email = `${subject}@sample.example`;
  campus.accounts[subject] = { name: `Sample ${subject}`, email, email_verified: true, ...claims };
  return subject;
}

async function open(address: string) {
  const page = await openTab(browser, server.url);
  await visit(page, address);
  return page;
}

async function signInAs(page: Page, subject: string, issuer = "Campus ID") {
  await press(page, `Sign in with ${issuer}`);
  await page.getByLabel("Account", { exact: true }).fill(subject);
  await press(page, "Continue");
  await page.waitForURL(`${server.url}/**`);
  await hydrated(page);
}

const invite = (address: string) => steps.invite(admin, course, address);

describe("with passwords off", () => {
  it("prints each redirect URI", () => {
    expect(server.output()).toContain(`redirect URI ${server.url}/api/auth/callback/oidc\n`);
    expect(server.output()).toContain(`redirect URI ${server.url}/api/auth/callback/oidc-2\n`);
  });

  it("makes the first administrator, from claims shaped like Entra's", async () => {
    staff.accounts.head = {
      name: "Sample Head",
      email: "Head@staff.sample.example",
      xms_edov: true,
    };
    admin = await open(server.setupLink!);
    expect(await admin.getByLabel("Password").count()).toBe(0);
    await signInAs(admin, "head", "Staff ID");
    await sees(admin, "Sample Head (head@staff.sample.example)");
    await press(admin, "Accept");
    await admin.waitForURL(`${server.url}/`);
    course = await steps.createCourse(admin);

    await visit(admin, "/admin");
    await sees(admin, `${server.url}/api/auth/callback/oidc-2`);
    expect(await admin.getByText("Reset a password").count()).toBe(0);
    expect(await faultsOf(admin, "single sign-on admin")).toEqual([]);
  });

  it("takes an invited student to the page that they asked for, with no link", async () => {
    await invite("listed@sample.example");
    const page = await open(course);
    expect(await faultsOf(page, "single sign-on only")).toEqual([]);
    await signInAs(page, account("listed"));
    expect(page.url()).toBe(server.url + course);
    await sees(page, "Sample course");
    expect(page.errors).toEqual([]);
  });

  it("lets a student in from their invitation link", async () => {
    const page = await open(await invite("linked@sample.example"));
    await signInAs(page, account("linked"));
    await page.waitForURL(`${server.url}/`);
    await sees(page, "Sample course");
  });

  it("lets a student accept a link that was sent to another address", async () => {
    const page = await open(await invite("alias@home.example"));
    await signInAs(page, account("aliased"));
    await press(page, "Accept");
    await page.waitForURL(server.url + course);
  });

  it("refuses a password that is sent all the same", async () => {
    await expect(sessionCookie(server.url, "head@staff.sample.example", "any")).rejects.toThrow(
      "turned%20off",
    );
  });

  it("stays on this site when a link names another to go to", async () => {
    const page = await open(`/sign-in?next=${campus.url}/elsewhere`);
    await signInAs(page, "listed");
    expect(page.url()).toBe(`${server.url}/`);
  });
});

describe("a refusal names its cause, and signs nobody in", () => {
  async function refused(page: Page, title: string) {
    await page.getByRole("alert").getByRole("heading", { name: title }).waitFor();
    const cookies = await page.context().cookies(server.url);
    expect(cookies.map(({ name }) => name)).not.toContain("hookwork.session");
  }

  it.each([
    ["unverified", { email_verified: false }, "is not verified"],
    ["nameless", { email: undefined }, "sent no email address"],
    ["pretender", { email: "head@staff.sample.example" }, "not one of your institution’s"],
  ])("%s", async (subject, claims, title) => {
    const page = await open("/sign-in");
    await signInAs(page, account(subject, claims));
    await refused(page, title);
  });

  it("and the next try asks who is signing in, and keeps the destination", async () => {
    const page = await open(course);
    await signInAs(page, account("personal", { email: "personal@home.example" }));
    await refused(page, "not one of your institution’s");
    expect(await faultsOf(page, "single sign-on refusal")).toEqual([]);
    await signInAs(page, "listed");
    await page.waitForURL(server.url + course);
  });

  it("an address under a new subject, until the administrator disconnects the old", async () => {
    const page = await open(course);
    await signInAs(page, account("replacement", { email: "linked@sample.example" }));
    await refused(page, "belongs to an earlier account");

    await visit(admin, "/admin");
    await fillIn(admin, { "Address of the account to disconnect": "linked@sample.example" });
    await press(admin, "Disconnect");
    await sees(admin, "Disconnected");
    await signInAs(page, "replacement");
    await sees(page, "Sample course");
  });

  it("cancelling at the provider", async () => {
    const page = await open("/sign-in");
    await press(page, "Sign in with Campus ID");
    await press(page, "Cancel");
    await refused(page, "did not sign you in");
  });

  it("the provider's reply opened again, in another browser", async () => {
    const page = await open("/sign-in");
    const reply = page.waitForRequest(/callback\/oidc\?/);
    await signInAs(page, "listed");
    await refused(await open((await reply).url()), "could not be confirmed");
  });

  it("a code that someone wrote into the address", async () => {
    const page = await open("/sign-in?error=Call+this+number");
    await refused(page, "Signing in failed");
    expect(await page.getByText("Call this number").count()).toBe(0);
  });
});

describe("with passwords on, one provider down and the other's secret wrong", () => {
  beforeAll(async () => {
    await server.stop();
    staff.stop();
    const env = { HOOKWORK_OIDC_CLIENT_SECRET: "not the secret" };
    server = await start(Number(new URL(server.url).port), env, server.dataDir);
  });

  it("starts with a warning, and says that the provider is not answering", async () => {
    expect(server.output()).toMatch(/Staff ID will fail for now: .* could not be reached/);
    const page = await open("/sign-in");
    await press(page, "Sign in with Staff ID");
    await sees(page, "is not answering");
  });

  it("logs why the sign-in could not be confirmed, without the secret", async () => {
    const page = await open("/sign-in");
    await signInAs(page, "listed");
    await sees(page, "could not be confirmed");
    expect(server.output()).toContain("invalid_client");
    expect(server.output()).not.toContain("not the secret");
  });

  it("offers a password beside the providers", async () => {
    const page = await open(await invite("visitor@home.example"));
    expect(await faultsOf(page, "single sign-on invitation")).toEqual([]);
    await steps.acceptLink(page, page.url(), { "Full name": "Sample Visitor" });
    const again = await open("/sign-in");
    expect(await faultsOf(again, "single sign-on and password")).toEqual([]);
    await steps.signIn(again, "visitor@home.example");
    await signedIn(again);
  });
});

it("does not start when the issuer goes by another URL", async () => {
  const env = { HOOKWORK_OIDC_ISSUER: campus.url.replace("localhost", "127.0.0.1") };
  await expect(start(0, env)).rejects.toThrow(`that provider calls itself ${campus.url}`);
});
