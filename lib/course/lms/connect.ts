import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { hashOf } from "@/lib/auth/tokens";
import { db, type Member, type Transaction } from "@/lib/db/client";
import { accountFor } from "@/lib/lms/lti/accounts";
import type { Launch } from "@/lib/lms/lti/launch";
import { found, InputError, RefusedError } from "@/lib/service/errors";
import { checkId, parseInput, requiredText } from "@/lib/service/input";
import { enterCourse } from "../access";
import { courseSchema } from "../courses";
import { log } from "../log";
import { formatJoinCode, newJoinCode, readJoinCode } from "../people/join-code";
import { lockPlaces } from "../people/places";
import { contextKey, contextOf } from "./contexts";
import { detailsOf } from "./places";

export const CODE_MINUTES = 30;

const DEAD_CODE = "This code is wrong, used or expired. Make a new one on the course's LMS page.";

const codeSchema = z.object({ connection: requiredText("Enter the connection code.", 40) });

/** A code that the instructor types into the LMS. It works in a frame, where signing in may not. */
export async function issueConnectionCode(actor: Actor, courseId: unknown): Promise<string> {
  const { member, now } = await enterCourse(actor, courseId, "manage");
  const code = newJoinCode();
  const expiresAt = new Date(now.getTime() + CODE_MINUTES * 60_000);
  const data = { memberId: member.id, codeHash: hashOf(code), expiresAt };
  await db().ltiCode.upsert({ where: { memberId: member.id }, create: data, update: data });
  return formatJoinCode(code);
}

/** Connects the launch's course to the one whose code was typed, if that is not done already. */
export async function connectByCode(launch: Launch, input: unknown): Promise<void> {
  if (await contextOf(launch)) return;
  const codeHash = hashOf(readJoinCode(parseInput(codeSchema, input).connection));
  await db().$transaction(async (tx) => {
    const instructor = await tx.member.findFirst({
      where: {
        ltiCode: { codeHash, expiresAt: { gt: launch.now } },
        role: "instructor",
        removedAt: null,
        course: { archivedAt: null },
      },
    });
    if (!instructor) throw new InputError({ connection: DEAD_CODE });
    const { count } = await tx.ltiCode.deleteMany({ where: { codeHash } });
    if (count === 0) throw new InputError({ connection: DEAD_CODE });
    await connect(tx, launch, instructor);
  });
}

/** An instructor in a registered LMS needs no invitation to teach. */
export async function connectNewCourse(launch: Launch, input: unknown): Promise<void> {
  if (await contextOf(launch)) return;
  const settings = parseInput(courseSchema, input);
  await db().$transaction(async (tx) => {
    const { id: courseId } = await tx.course.create({ data: settings });
    const userId = await accountFor(tx, launch);
    const instructor = await tx.member.create({
      data: { ...detailsOf(launch), courseId, userId, role: "instructor" },
    });
    await connect(tx, launch, instructor);
  });
}

async function connect(tx: Transaction, launch: Launch, member: Member): Promise<void> {
  const { platform, message, now } = launch;
  const { courseId } = member;
  await lockPlaces(tx, courseId);
  const { platformId } = await tx.course.findUniqueOrThrow({ where: { id: courseId } });
  if (platformId && platformId !== platform.id) {
    throw new InputError({ connection: "That course is connected to another LMS." });
  }

  const { title } = message.context;
  const { rosterUrl, columnsUrl } = message;
  const [context] = await tx.ltiContext.createManyAndReturn({
    data: { ...contextKey(launch), courseId, title, rosterUrl, columnsUrl },
    skipDuplicates: true,
  });
  if (!context) throw new RefusedError("This course has just been connected. Open it again.");
  await tx.ltiMember.create({
    data: {
      contextId: context.id,
      memberId: member.id,
      subject: message.subject,
      role: "instructor",
    },
  });
  const course = await tx.course.update({
    where: { id: courseId },
    data: { platformId: platform.id },
  });
  await log(tx, { course, member, now }, `Connected the course to ${title} in ${platform.name}.`);
}

/** Work and places are kept, and so are the grades that the LMS already holds. */
export async function disconnect(
  actor: Actor,
  courseId: unknown,
  contextId: unknown,
): Promise<void> {
  const access = await enterCourse(actor, courseId, "manage");
  const { id } = access.course;
  await db().$transaction(async (tx) => {
    await lockPlaces(tx, id);
    const contexts = await tx.ltiContext.findMany({ where: { courseId: id } });
    const context = found(contexts.find((context) => context.id === checkId(contextId)));
    if (contexts.length === 1) {
      if (actor.platformId) {
        throw new RefusedError(
          "You came in through the LMS, so this would shut you out. Sign in to Hookwork itself first.",
        );
      }
      await tx.course.update({ where: { id }, data: { platformId: null } });
    }
    await tx.ltiContext.delete({ where: { id: context.id } });
    await log(tx, access, `Disconnected the course from ${context.title} in the LMS.`);
  });
}
