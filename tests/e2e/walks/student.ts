import type { Browser, Page } from "playwright-core";
import { hashPassword } from "@/lib/auth/passwords";
import { startExam } from "@/lib/course/work/exams";
import { db } from "@/lib/db/client";
import { at, enrol, sampleHomework, sitDown } from "../../support/course";
import { startNetwork, type NetworkState } from "../../support/network";
import { fillIn, PASSWORD, press, signedIn } from "../../support/steps";
import { BoxModel } from "./model";

export const OPEN = { opensAt: "2020-01-01T00:00", dueAt: "2099-01-01T00:00" };
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true };

const MINUTE = 60_000;

export type Student = Awaited<ReturnType<typeof seatStudent>>;

/** A new student at a new assignment of two problems, on a phone, behind a network that can fail. */
export async function seatStudent(browser: Browser, serverUrl: string, course, kind: string) {
  const isExam = kind === "exam";
  const actor = at(await enrol(course.courseId, "student"), new Date());
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: actor.id }, data: { passwordHash } });
  // With no credit for carried errors, a score is a count of right answers.
  const settings = { ...OPEN, kind, minutes: "60", carriedPercent: "0" };
  const templates = ["flywheel", "open-s-link"];
  const { assignmentId, problemIds } = await sampleHomework(course, { settings, templates });
  if (isExam) await startExam(actor, assignmentId);
  const problems = [];
  for (const id of problemIds) {
    const { variantId, right } = await sitDown(actor, id);
    const boxes = Object.entries(right).map(([part, text]) => new BoxModel(part, text, isExam));
    problems.push({ id, variantId, boxes });
  }

  const network = await startNetwork(serverUrl);
  const context = await browser.newContext({ baseURL: network.url, ...PHONE });
  context.setDefaultTimeout(60_000);
  const errors: string[] = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("dialog", (dialog) => dialog.accept());
  const page = await context.newPage();

  const student = {
    ...{ actor, assignmentId, problems, isExam, context, errors, page },
    /** `offline` is the device's own switch. */
    network: "up" as NetworkState | "offline",
    isSignedIn: false,
    isOver: false,
    typings: 0,

    async setNetwork(state: NetworkState | "offline") {
      network.set(state === "offline" ? "cut" : state);
      if ([state, student.network].includes("offline"))
        await context.setOffline(state === "offline");
      student.network = state;
    },
    async signIn(tab: Page = student.page) {
      await fillIn(tab, { "Email address": actor.email, Password: PASSWORD });
      await Promise.all([tab.waitForEvent("load"), press(tab, "Sign in")]);
      await signedIn(tab);
      student.isSignedIn = true;
    },
    async expireSignIn() {
      await db().session.updateMany({
        where: { userId: actor.id },
        data: { expiresAt: new Date(0) },
      });
      student.isSignedIn = false;
    },
    /** Moves the end to about this far off, and gives it. A page learns of it when it next asks. */
    async endIn(milliseconds: number) {
      const end = Date.now() + milliseconds;
      if (isExam) {
        const data = { startedAt: new Date(end - 60 * MINUTE) };
        await db().sitting.updateMany({ where: { assignmentId }, data });
        return end;
      }
      // Homework is on time to the end of the minute in which it is due.
      const dueAt = new Date(end - (end % MINUTE));
      await db().assignment.update({ where: { id: assignmentId }, data: { dueAt } });
      return dueAt.getTime() + MINUTE;
    },
    /** Puts the due time in the past, which releases an exam's marks. */
    async close() {
      const dueAt = new Date(Date.now() - MINUTE);
      await db().assignment.update({ where: { id: assignmentId }, data: { dueAt } });
    },
    async leave() {
      await context.close();
      network.stop();
    },
  };
  await page.goto(`/problems/${problemIds[0]}`);
  await student.signIn();
  return student;
}
