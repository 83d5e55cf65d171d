import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import type { Actor } from "@/lib/auth/actor";
import { hashPassword } from "@/lib/auth/passwords";
import { db } from "@/lib/db/client";
import { launchBrowser } from "./browser";
import { enrol, sampleCourse } from "./course";
import { useDatabase } from "./database";
import { startNetwork } from "./network";
import { sampleDraft } from "./own-problem";
import { openTab } from "./pages";
import { startServer, type TestServer } from "./server";
import { sessionCookie } from "./sign-in";
import { PASSWORD, press, visit } from "./steps";

export type Authors = Awaited<ReturnType<ReturnType<typeof useAuthors>>>;

/**
 * Starts a server and a browser for the file. The function that it gives makes a course with a
 * draft and two instructors, of whom the first has it open behind a network that can fail.
 */
export function useAuthors() {
  const database = useDatabase();
  let browser: Browser, server: TestServer;
  const networks: { stop: () => void }[] = [];

  beforeAll(async () => {
    const env = { DATABASE_URL: database.url };
    [browser, server] = await Promise.all([launchBrowser(), startServer({ env })]);
  });
  afterAll(async () => {
    await browser?.close();
    for (const network of networks) network.stop();
    await server?.stop();
  });

  async function signedInTab({ id, email }: Actor, url: string) {
    await db().user.update({ where: { id }, data: { passwordHash: await hashPassword(PASSWORD) } });
    return openTab(browser, url, await sessionCookie(server.url, email, PASSWORD));
  }

  return async (source?: string) => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const course = await sampleCourse();
    const colleague = await enrol(course.courseId, "instructor");
    const ownId = await sampleDraft(course, source);
    const path = `/editor/${ownId}`;
    const network = await startNetwork(server.url);
    networks.push(network);
    const page = await signedInTab(course.instructor, network.url);
    await openEditor(page, path);
    return {
      ...course,
      ...{ colleague, ownId, path, network, page },
      secondTab: async () => {
        const tab = await page.context().newPage();
        tab.on("dialog", (dialog) => dialog.accept());
        return openEditor(tab, path);
      },
      colleagueTab: async () => openEditor(await signedInTab(colleague, server.url), path),
      expireSignIn: () => db().session.deleteMany({ where: { userId: course.instructor.id } }),
      savedText: async () =>
        (await db().courseProblem.findUniqueOrThrow({ where: { id: ownId } })).draft,
      earlierTexts: () =>
        db().draftSnapshot.findMany({ where: { problemId: ownId }, orderBy: { id: "asc" } }),
    };
  };
}

export async function openEditor(page: Page, path: string) {
  await visit(page, path);
  await page.locator(".editor-status").waitFor();
  return page;
}

/** Opens the YAML, with the cursor in it. */
export async function focusYaml(page: Page) {
  await press(page, "YAML");
  await page.getByLabel("The problem as YAML").focus();
}
