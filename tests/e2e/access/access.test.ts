import { Client } from "pg";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { launchBrowser } from "../../support/browser";
import { useDatabase } from "../../support/database";
import { faultsOf, hydrated, openTab } from "../../support/pages";
import { startServer, type TestServer } from "../../support/server";
import { sessionCookie } from "../../support/sign-in";
import { CHANGING_PAGES, isOfCourse, NOTICE, refusedOffers } from "./archived";
import { addressOf, call, type Outcome, type Scene } from "./call";
import { everythingServed } from "./discover";
import { CALLERS, MARKERS, MEMBERS, type Caller, type Entry } from "./entries";
import { snapshotsOf, type Snapshot } from "./snapshots";
import { buildWorld, PASSWORD, type World } from "./world";

const AREAS = Object.entries(
  import.meta.glob<Entry[]>("./areas/*.ts", { eager: true, import: "default" }),
).map(([file, entries]) => ({ area: file.match(/([\w-]+)\.ts$/)![1]!, entries }));

/** Whatever changes one of these changes a grade or a policy, and must say so in the log. */
const AUDITED = [
  "Course",
  "Category",
  "Assignment",
  "AssignedProblem",
  "Extension",
  "Excusal",
  "Override",
  "Regrade",
];

const ONE_OF_EACH_ROLE: Caller[] = ["instructor", "ta", "student"];

const database = useDatabase();
const cookies = new Map<Caller, string>([["signedOut", ""]]);
const tabs = new Map<Caller, Awaited<ReturnType<typeof openTab>>>();
let world: World;
let server: TestServer;
let client: Client;
let browser: Browser | undefined;
let snapshots: Awaited<ReturnType<typeof snapshotsOf>>;
let pristine: Snapshot;

beforeAll(async () => {
  server = await startServer({ env: { DATABASE_URL: database.url }, args: ["--workers", "1"] });
  world = await buildWorld(server.url);
  for (const caller of CALLERS.filter((caller) => caller !== "signedOut")) {
    cookies.set(caller, await sessionCookie(server.url, world[caller].email, PASSWORD));
  }
  client = new Client(database.url);
  await client.connect();
  snapshots = await snapshotsOf(client);
  pristine = await snapshots.take();
});

afterAll(() => Promise.all([browser?.close(), client?.end(), server?.stop()]));

async function stage(entry: Entry) {
  await snapshots.restore(pristine);
  return { ...world, ...(await entry.prepare?.(world)) };
}

/** Makes one call, and undoes what it changed. */
async function attempt(entry: Entry, scene: Scene, before: Snapshot) {
  const outcome = await call(server.url, cookies.get(scene.caller)!, entry, scene);
  const changed = await snapshots.changedSince(before);
  if (changed.length > 0) await snapshots.restore(before);
  // A refusal may be counted against whoever asked.
  return { ...outcome, changed: changed.filter((table) => table !== "Throttle") };
}

function leaksIn({ body }: Outcome, { caller, secrets }: Scene, isAllowed: boolean) {
  const seesCourse = isAllowed && MEMBERS.includes(caller);
  const seesStudent = caller === "student" || (isAllowed && MARKERS.includes(caller));
  const hidden = [
    ...(seesCourse ? [] : secrets.ofCourse),
    ...(seesStudent ? [] : secrets.ofStudent),
    ...(isAllowed && MARKERS.includes(caller) ? [] : [secrets.seed]),
  ];
  return hidden.filter((secret) => body.includes(secret));
}

function label(caller: string, { body }: Outcome) {
  return body.startsWith("<") ? caller : `${caller}, who got ${body.slice(0, 400)}`;
}

async function tryAsEveryone(entry: Entry) {
  const staged = await stage(entry);
  const before = await snapshots.take();
  for (const caller of CALLERS) {
    const scene = { ...staged, caller };
    const outcome = await attempt(entry, scene, before);
    const isAllowed = entry.allow.includes(caller);
    const refusal = entry.refusals?.[caller] ?? (caller === "signedOut" ? 401 : 404);
    const who = label(caller, outcome);

    expect(outcome.status, who).toBe(isAllowed ? (entry.status ?? 200) : refusal);
    expect(leaksIn(outcome, scene, isAllowed), who).toEqual([]);
    if (!isAllowed) expect(outcome.changed, who).toEqual([]);
    if (isAllowed && entry.changes) expect(outcome.changed, who).not.toEqual([]);
    if (isAllowed && entry.shows) expect(outcome.body, who).toContain(entry.shows);
    if (outcome.changed.some((table) => AUDITED.includes(table))) {
      expect(outcome.changed, who).toContain("LogEntry");
    }
  }
  if (!entry.despiteArchive) await tryWhenArchived(entry, staged);
}

function archive({ courseId }: World) {
  return db().course.update({ where: { id: courseId }, data: { archivedAt: new Date() } });
}

async function tryWhenArchived(entry: Entry, staged: World) {
  await archive(staged);
  const before = await snapshots.take();
  for (const caller of entry.allow) {
    const outcome = await attempt(entry, { ...staged, caller }, before);
    const who = label(`${caller} in an archived course`, outcome);
    expect(outcome.changed, who).toEqual([]);
    if (entry.changes) expect([404, 409, 422], who).toContain(outcome.status);
    else expect([entry.status ?? 200, 409, 422], who).toContain(outcome.status);
  }
}

async function tabOf(caller: Caller) {
  browser ??= await launchBrowser();
  const tab = tabs.get(caller) ?? (await openTab(browser, server.url, cookies.get(caller)));
  tabs.set(caller, tab);
  tab.errors.length = 0;
  return tab;
}

async function readWhenArchived(entry: Entry) {
  const staged = await stage(entry);
  await archive(staged);
  for (const caller of ONE_OF_EACH_ROLE.filter((one) => entry.allow.includes(one))) {
    const scene = { ...staged, caller };
    const { status, body } = await call(server.url, cookies.get(caller)!, entry, scene);
    expect(status, caller).toBe(200);
    expect.soft(await refusedOffers(await tabOf(caller), entry, scene, body), caller).toEqual([]);
    if (CHANGING_PAGES.includes(entry.name)) expect(body, caller).toContain(NOTICE);
    if (entry.showsArchived) expect(body, caller).toContain(entry.showsArchived);
  }
}

async function lookAt(entry: Entry, caller: Caller) {
  const scene = { ...(await stage(entry)), caller };
  const tab = await tabOf(caller);

  expect((await tab.goto(addressOf(entry, scene)))?.status()).toBe(200);
  await hydrated(tab);
  await entry.beforeLooking?.(tab, scene);
  const faults = await faultsOf(tab, `${entry.name} ${entry.when ?? ""} ${caller}`);
  faults.push(...tab.errors);
  // Left open, a page could save a draft in the middle of another test.
  await tab.goto("about:blank");
  expect(faults).toEqual([]);
}

test("every page, route and action is listed, and nothing else is", () => {
  const served = everythingServed();
  const listed = AREAS.flatMap(({ entries }) => entries.map(({ kind, name }) => `${kind} ${name}`));
  expect({
    unlisted: served.filter((name) => !listed.includes(name)),
    missing: listed.filter((name) => !served.includes(name)),
  }).toEqual({ unlisted: [], missing: [] });
});

for (const { area, entries } of AREAS) {
  describe(`${area}:`, () => {
    for (const entry of entries) {
      const title = entry.when ? `${entry.name} (${entry.when})` : entry.name;
      test(`access to ${title}`, () => tryAsEveryone(entry));
      if (entry.kind !== "page") continue;
      if (isOfCourse(entry))
        test(`offers of ${title} once archived`, () => readWhenArchived(entry));
      for (const caller of entry.lookAs ?? entry.allow.slice(0, 1)) {
        test(`look of ${title} as ${caller}`, () => lookAt(entry, caller));
      }
    }
  });
}
