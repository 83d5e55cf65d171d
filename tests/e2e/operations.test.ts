import { afterAll, beforeAll, expect, test } from "vitest";
import { hashPassword } from "@/lib/auth/passwords";
import { closeDb, db } from "@/lib/db/client";
import { withConnection } from "@/lib/db/connect";
import { launchBrowser } from "../support/browser";
import { enrol, sampleCourse, sampleHomework, sitDown } from "../support/course";
import { query } from "../support/database";
import { send } from "../support/http";
import { faultsOf, openTab } from "../support/pages";
import { childrenOf, eventually, postgresPid } from "../support/processes";
import { startServer } from "../support/server";
import { sessionCookie } from "../support/sign-in";
import { PASSWORD, press, sees, visit } from "../support/steps";

const OPEN = { settings: { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" } };

let server, browser, course, cookie;

beforeAll(async () => {
  const env = { HOOKWORK_TRUST_PROXY: "1", HOOKWORK_LOG: "info" };
  const args = ["--workers", "2", "--metrics-port", "0"];
  [server, browser] = await Promise.all([startServer({ env, args }), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
  course = await sampleCourse();
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: course.student.id }, data: { passwordHash } });
  cookie = await sessionCookie(server.url, course.student.email, PASSWORD);
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

async function newProblem() {
  const { problemId } = await sampleHomework(course, OPEN);
  const { variantId, right } = await sitDown(course.student, problemId);
  const body = Buffer.from(JSON.stringify({ variantId, answers: right }));
  const json = { cookie, "content-type": "application/json" };
  return {
    problemId,
    submit: (headers = {}) =>
      send(`${server.url}/api/problems/${problemId}/submissions`, { ...json, ...headers }, body),
    stored: () => db().submission.count({ where: { variantId } }),
  };
}

async function metric(name: string) {
  const { body } = await send(server.output().match(/metrics are at (\S+)/)[1]);
  const line = body.split("\n").find((text) => text.startsWith(`${name} `));
  return Number(line?.slice(name.length) ?? 0);
}

test("a page runs its own scripts, and none that found its way into the HTML", async () => {
  const page = await openTab(browser, server.url, cookie);
  await visit(page, "/");
  expect(page.errors).toEqual([]);

  // Stands in for a fault that let a user's text into a page unescaped.
  const stray = `<script>window.ran = true</script><img src="/icon.svg" onload="window.ran = true">`;
  await page.route(`${server.url}/`, async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace("</body>", `${stray}</body>`);
    await route.fulfill({ response, body });
  });
  await page.reload();
  const blocked = () => page.errors.filter((text) => text.includes("Content Security Policy"));
  await eventually(() => expect(blocked()).toHaveLength(2));
  expect(await page.evaluate("window.ran")).toBeUndefined();
});

test("a browser that finds no icon link gets an icon at the usual address", async () => {
  const page = await openTab(browser, server.url, cookie);
  await visit(page, "/");
  const width = await page.evaluate(async () => {
    const icon = new Image();
    icon.src = "/favicon.ico";
    await icon.decode();
    return icon.naturalWidth;
  });
  expect(width).toBe(32);
});

test("a submission from a sibling site is refused, though it carries the cookie", async () => {
  const { submit, stored } = await newProblem();
  expect((await submit({ origin: "http://127.0.0.1:1" })).status).toBe(403);
  expect(await stored()).toBe(0);
  expect((await submit({ origin: server.url })).status).toBe(200);
  expect(await stored()).toBe(1);
});

test("behind a proxy that serves HTTPS, every cookie is secure", async () => {
  const proxied = { "x-forwarded-proto": "https", "x-forwarded-host": "homework.invalid" };
  const csrf = await send(`${server.url}/api/auth/csrf`, proxied);
  const form = { ...JSON.parse(csrf.body), email: course.student.email, password: PASSWORD };
  const signIn = await send(
    `${server.url}/api/auth/callback/credentials`,
    {
      ...proxied,
      origin: "https://homework.invalid",
      cookie: csrf.headers["set-cookie"].map((line) => line.split(";")[0]).join("; "),
      "content-type": "application/x-www-form-urlencoded",
    },
    Buffer.from(String(new URLSearchParams(form))),
  );
  expect(signIn.headers["set-cookie"].join()).toContain("hookwork.session=");
  for (const line of [...csrf.headers["set-cookie"], ...signIn.headers["set-cookie"]]) {
    expect(line).toMatch(/; HttpOnly; Secure; SameSite=Lax/);
  }
});

test("metrics add up all workers, outlive one, and are not on the public port", async () => {
  const answered = 'hookwork_requests_total{kind="health",status="200"}';
  for (let sent = 0; sent < 20; sent++) await send(`${server.url}/api/health`);
  await eventually(async () => expect(await metric(answered)).toBe(20));
  expect(await metric("hookwork_database_up")).toBe(1);
  for (const path of ["/metrics", "/api/metrics"]) {
    expect((await send(server.url + path)).status).toBe(404);
  }

  process.kill(childrenOf(server.pid, /worker\.js/)[0], "SIGKILL");
  await eventually(async () => {
    expect(await metric("hookwork_worker_exits_total")).toBe(1);
    expect(await metric("hookwork_workers")).toBe(2);
  });
  expect(await metric(answered)).toBe(20);
});

test("a user who is past the limit is told to wait, and their classmates are not", async () => {
  const { submit } = await newProblem();
  const { email, id } = await enrol(course.courseId, "student");
  await db().user.update({ where: { id }, data: { passwordHash: await hashPassword(PASSWORD) } });
  const runaway = { cookie: await sessionCookie(server.url, email, PASSWORD) };
  await db().throttle.create({
    data: { key: `requests ${id}`, count: 1200, resetsAt: new Date("2099-01-01") },
  });
  const refused = await eventually(async () => {
    const replies = await Promise.all(Array.from({ length: 50 }, () => submit(runaway)));
    return replies.find(({ status }) => status === 429) ?? expect.unreachable();
  });
  expect(refused.headers["retry-after"]).toBe("60");
  expect(JSON.parse(refused.body).message).toContain("try again in a minute");
  expect((await submit()).status).toBe(200);
});

test("while the database is away, a student is told so and keeps their answers", async () => {
  const { problemId, submit, stored } = await newProblem();
  const page = await openTab(browser, server.url, cookie);
  await visit(page, `/problems/${problemId}`);
  const otherDatabase = server.databaseUrl.replace("/hookwork?", "/postgres?");
  await query(otherDatabase, "ALTER DATABASE hookwork ALLOW_CONNECTIONS false");
  await query(
    otherDatabase,
    "SELECT pg_terminate_backend(pid, 30000) FROM pg_stat_activity WHERE datname = 'hookwork'",
  );

  const pressure = page.getByLabel("Contact pressure at rest");
  await pressure.fill("12 MPa");
  await press(page, "Submit answers");
  await page.getByRole("alert").getByText("cannot reach its database").waitFor();
  expect(await submit()).toMatchObject({ status: 503, headers: { "retry-after": "5" } });
  expect((await page.reload()).status()).toBe(503);
  expect(await faultsOf(page, "database away")).toEqual([]);
  expect(await metric("hookwork_database_up")).toBe(0);

  await query(otherDatabase, "ALTER DATABASE hookwork ALLOW_CONNECTIONS true");
  await page.getByRole("link", { name: "Try again" }).click();
  await eventually(async () => expect(await pressure.inputValue()).toBe("12 MPa"));
  await press(page, "Submit answers");
  await sees(page, "Stored: 0 of 1 answer correct");
  expect(await stored()).toBe(1);
});

test("after kill -9 of PostgreSQL, a student who retries is stored once", async () => {
  const { submit, stored } = await newProblem();
  process.kill(postgresPid(server.dataDir), "SIGKILL");
  const statuses: number[] = [];
  await eventually(async () => {
    statuses.push((await submit()).status);
    expect(server.output()).toContain("PostgreSQL stopped unexpectedly");
    expect(statuses.at(-1)).toBe(200);
    expect(await stored()).toBe(1);
  });
  expect(statuses.filter((status) => status !== 200 && status !== 503)).toEqual([]);
});

test("SIGTERM lets a submission in hand commit and be answered", async () => {
  const { submit } = await newProblem();
  const reply = await withConnection(server.databaseUrl, async (client) => {
    await client.query(`BEGIN; LOCK TABLE "Submission" IN EXCLUSIVE MODE`);
    const pending = submit();
    const waiting = () => client.query("SELECT FROM pg_locks WHERE NOT granted");
    await eventually(async () => expect((await waiting()).rowCount).toBeGreaterThan(0));
    process.kill(server.pid, "SIGTERM");
    // A probe that arrives just as the port closes may get no answer, so each is given up in time.
    const probe = () => fetch(`${server.url}/api/health`, { signal: AbortSignal.timeout(500) });
    const refusal = { cause: { code: "ECONNREFUSED" } };
    await eventually(() => expect(probe()).rejects.toMatchObject(refusal));
    await client.query("COMMIT");
    return pending;
  });
  expect(reply.status).toBe(200);
  expect(await server.exited).toBe(0);
});

test("all the while, the log was JSON lines with no secret in them", () => {
  const log = server.output().split("Press Ctrl-C to stop.\n")[1];
  const lines = log.replace("Hookwork has stopped.\n", "").trim().split("\n");
  const entries = lines.map((line) => JSON.parse(line));
  expect(entries).toContainEqual(expect.objectContaining({ kind: "submission", status: 503 }));
  expect(entries).toContainEqual(expect.objectContaining({ level: "error" }));
  const secrets = [PASSWORD, cookie.split("=")[1], new URL(server.databaseUrl).password];
  for (const secret of [...secrets, course.student.email]) expect(log).not.toContain(secret);
});
