import { afterAll, beforeAll, expect, it } from "vitest";
import { hashPassword } from "@/lib/auth/passwords";
import { closeDb, db } from "@/lib/db/client";
import { launchBrowser } from "../support/browser";
import { sampleCourse, sampleHomework } from "../support/course";
import { faultsOf, openTab } from "../support/pages";
import { startServer } from "../support/server";
import { fillIn, PASSWORD, sees, signIn, visit } from "../support/steps";

const STRESS = "Largest bending stress";
const LAW = "Depth ratio as a formula in φ";

let server, browser, page;

beforeAll(async () => {
  [server, browser] = await Promise.all([startServer(), launchBrowser()]);
  process.env.DATABASE_URL = server.databaseUrl;
  const course = await sampleCourse();
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: course.student.id }, data: { passwordHash } });
  const { problemId } = await sampleHomework(course, {
    templates: ["piston-ring"],
    settings: { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" },
  });
  page = await openTab(browser, server.url);
  await signIn(page, course.student.email);
  await visit(page, `/problems/${problemId}`);
});

afterAll(async () => {
  await closeDb();
  await Promise.all([browser?.close(), server?.stop()]);
});

const readingOf = (part: string) => page.locator(`[data-part="${part}"] .reading`);

it("says how a number is read while it is typed", async () => {
  await fillIn(page, { [STRESS]: "106,2 MPa" });
  await sees(page, /Read as 106\.2\sMPa/);
});

it("offers an ambiguous number's readings as buttons, and submits nothing", async () => {
  await fillIn(page, { [STRESS]: "15,403 psi" });
  const buttons = readingOf("sigma_max").getByRole("button");
  await expect.poll(() => buttons.count()).toBe(2);
  expect(await faultsOf(page, "ambiguous number")).toEqual([]);

  await buttons.filter({ hasText: "15.403" }).click();
  await sees(page, /Read as 15\.403\spsi/);
  expect(await page.getByLabel(STRESS, { exact: true }).inputValue()).toBe("15.403 psi");
  expect(await db().submission.count()).toBe(0);
});

it("typesets a formula, or names its fault", async () => {
  await fillIn(page, { [LAW]: "sin(theta/2)" });
  await readingOf("law").locator(".reading-fault", { hasText: "theta" }).waitFor();

  await fillIn(page, { [LAW]: "sin(phi/2)^(2/3)" });
  await readingOf("law").locator(".katex", { hasText: "sin" }).waitFor();
  expect(await faultsOf(page, "formula preview")).toEqual([]);
  expect(page.errors).toEqual([]);
});
