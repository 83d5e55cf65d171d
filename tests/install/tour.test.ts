// Uses every page, route and action of an installed copy once, so that a file which is read at run
// time cannot be left out of the package. The access test's list says how each is called.
import { readdirSync, readFileSync } from "node:fs";
import { Client } from "pg";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { catalogueIds } from "@/lib/catalogue";
import { TOPICS } from "@/lib/catalogue/topics";
import { registerPlatform } from "@/lib/lms/lti/platforms";
import { inviteLms } from "@/lib/lms/lti/dynamic-registration";
import { issueConnectionCode } from "@/lib/course/lms/connect";
import { call } from "../e2e/access/call";
import { everythingServed } from "../e2e/access/discover";
import type { Entry } from "../e2e/access/entries";
import { snapshotsOf } from "../e2e/access/snapshots";
import { buildWorld, PASSWORD, type World } from "../e2e/access/world";
import { useDatabase } from "../support/database";
import { rosterRows, sheetOf, workbookOf } from "../support/heavy-tables";
import { startLms, toolAt } from "../support/lms";
import { loginFields } from "../support/lms/launches";
import { registrationUrl } from "../support/lms/registration";
import { visitor } from "../support/lms/visitor";
import { startServer, type TestServer } from "../support/server";
import { sessionCookie } from "../support/sign-in";

const ENTRIES = Object.values(
  import.meta.glob<Entry[]>("../e2e/access/areas/*.ts", { eager: true, import: "default" }),
).flat();

const database = useDatabase();
let server: TestServer;
let client: Client;
let world: World;
let reset: () => Promise<unknown>;
const cookies = new Map<string, string>([["signedOut", ""]]);

beforeAll(async () => {
  server = await startServer({ env: { DATABASE_URL: database.url }, args: ["--workers", "1"] });
  world = await buildWorld(server.url);
  for (const caller of new Set(ENTRIES.flatMap(({ allow }) => allow))) {
    if (caller === "signedOut") continue;
    cookies.set(caller, await sessionCookie(server.url, world[caller].email, PASSWORD));
  }
  client = new Client(database.url);
  await client.connect();
  const snapshots = await snapshotsOf(client);
  const pristine = await snapshots.take();
  reset = () => snapshots.restore(pristine);
});

afterAll(() => Promise.all([client?.end(), server?.stop()]));

async function asInstructor(address: string, init: RequestInit = {}) {
  const headers = { cookie: cookies.get("instructor")!, origin: server.url, ...init.headers };
  const response = await fetch(server.url + address, { ...init, headers, redirect: "manual" });
  expect(response.status, address).toBe(200);
  return response.text();
}

test("nothing is served that the tour leaves out", () => {
  const names = ENTRIES.map(({ kind, name }) => `${kind} ${name}`);
  expect(everythingServed().filter((name) => !names.includes(name))).toEqual([]);
});

test.each(ENTRIES)("$kind $name", async (entry) => {
  await reset();
  // The two that nobody may call need mail, and tell an administrator so.
  const [caller = "admin"] = entry.allow;
  const scene = { ...world, ...(await entry.prepare?.(world)), caller };
  const { status, body } = await call(server.url, cookies.get(caller)!, entry, scene);
  expect(status, body.slice(0, 400)).toBe(entry.refusals?.[caller] ?? entry.status ?? 200);
  expect(body).toContain(entry.shows ?? "");
});

describe("what has a file or a library of its own:", () => {
  beforeAll(() => reset());

  test("every theory page and catalogue problem", async () => {
    for (const { id } of TOPICS) await asInstructor(`/theory/${id}`);
    for (const id of catalogueIds()) await asInstructor(`/library/${id}`);
  });

  test("every help page", async () => {
    const addresses = new Set(["/help/answers", "/help/writing/writing-a-problem"]);
    for (const address of addresses) {
      const links = (await asInstructor(address)).matchAll(/href="(\/help\/[\w/-]+)"/g);
      for (const [, link] of links) addresses.add(link!);
    }
    expect(addresses).toContain("/help/writing/certification");
  });

  test("a workbook, up and down", async () => {
    const file = (await workbookOf([sheetOf(rosterRows(3))])).toString("base64");
    const preview = await asInstructor(`/api/courses/${world.courseId}/uploads/roster/preview`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ file }),
    });
    expect(JSON.parse(preview).data.students).toBe(3);
    const download = await asInstructor(`/courses/${world.courseId}/gradebook/export?format=xlsx`);
    expect(download).toContain("xl/workbook.xml");
  });
});

/** These are written by routes, so that the list of pages does not have them. */
function ltiPagesWritten() {
  const files = readdirSync("app/api/lti", { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => [
      ...readFileSync(`app/api/lti/${file}`, "utf8").matchAll(/function (\w+Page)\(/g),
    ])
    .map(([, name]) => name)
    .sort();
}

test("every page of a launch from an LMS", async () => {
  await reset();
  vi.stubEnv("HOOKWORK_URL", server.url);
  const [lms, unregistered] = [await startLms("moodle"), await startLms("moodle")];
  const seen: string[] = [];
  function check(name: string, { markup }: { markup: string }, words: string) {
    expect(markup, name).toContain(words);
    expect(markup, name).toMatch(/<style>[^]*\.framed[^]*<\/style>/);
    seen.push(name);
  }

  try {
    lms.tool = toolAt(server.url);
    await registerPlatform(world.admin, lms.settings);
    const teacher = visitor(lms);
    check("refusalPage", await teacher.open(lms.tool.launch), "only from a link in your LMS");
    const invitation = registrationUrl(
      unregistered,
      await inviteLms(world.admin, unregistered.settings),
    );
    check("registeredPage", await teacher.open(invitation), "Hookwork is registered");

    const connect = await teacher.launch({ person: lms.addPerson("instructor") });
    check("connectPage", connect, "Connection code");
    const connection = await issueConnectionCode(world.instructor, world.courseId);
    const picker = await teacher.open("/api/lti/connect", { ...connect.hidden, connection });
    check("pickerPage", picker, "Choose assignments");
    const picked = await teacher.open(lms.tool.pick, { ...picker.hidden, link: "course" });
    check("returnPage", picked, "Returning to your LMS");

    const person = lms.addPerson("student", { email: world.student.email });
    const click = { person, link: lms.addLink() };
    check("linkAccountPage", await visitor(lms).launch(click), "Link your account");
    const login = `${lms.tool.login}?${new URLSearchParams(loginFields(lms, click))}`;
    const framed = await fetch(login, { headers: { "sec-fetch-dest": "iframe" } });
    check("newWindowPage", { markup: await framed.text() }, "opens in a new window");
  } finally {
    await Promise.all([lms.stop(), unregistered.stop()]);
  }
  expect(seen.sort()).toEqual(ltiPagesWritten());
});
