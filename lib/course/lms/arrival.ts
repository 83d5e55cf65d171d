import type { Actor } from "@/lib/auth/actor";
import { openSession } from "@/lib/auth/sessions";
import { db, type Role } from "@/lib/db/client";
import { isLmsAccount, knownAccount, moveIdentity } from "@/lib/lms/lti/accounts";
import { finishLaunch, type Launch } from "@/lib/lms/lti/launch";
import { RefusedError } from "@/lib/service/errors";
import { linkedAssignment, storeColumn, watchForColumns } from "./columns";
import { contextOf, type Context } from "./contexts";
import { enrol, type Answer } from "./enrol";

export type Arrival =
  /** `sessionId` is null where the browser's own session will do. */
  | { step: "done"; path: string; sessionId: string | null }
  | { step: "connect" }
  | { step: "link"; isSignedInAsHolder: boolean; mayDecline: boolean };

/**
 * Takes a checked launch as far as it can go without asking its person something. `actor` is whoever
 * is signed in to this browser, and `choice` their answer to the "link" step.
 */
export async function arrive(
  launch: Launch,
  actor: Actor | null,
  choice: string | null = null,
): Promise<Arrival> {
  if (launch.message.deepLink) throw new RefusedError("This launch is only for choosing links.");
  const context = await contextOf(launch);
  if (!context) return { step: "connect" };

  // A session from an LMS proves no more than the launch does.
  const own = actor && !actor.platformId ? actor : null;
  const ownId = own?.id ?? null;
  if (own && choice !== "decline" && (await looksLikeTheirs(own, launch, context))) {
    if (choice !== "link") return { step: "link", isSignedInAsHolder: true, mayDecline: true };
    await db().$transaction((tx) => moveIdentity(tx, launch, own.id));
  }

  const enrolment = await enrol(launch, context, answerOf(choice, ownId));
  if ("heldBy" in enrolment) {
    const { heldBy, mayDecline } = enrolment;
    return { step: "link", isSignedInAsHolder: heldBy === ownId, mayDecline };
  }

  const { userId, role } = enrolment;
  const path = await destinationOf(launch, context, role);
  await finishLaunch(launch);
  const { platform, now } = launch;
  const isIn = actor?.id === userId && (ownId !== null || actor.platformId === platform.id);
  return {
    step: "done",
    path,
    sessionId: isIn ? null : await openSession(userId, now, platform.id),
  };
}

/** Someone who also signs in here, as by single sign-on, is offered one account in place of two. */
async function looksLikeTheirs(own: Actor, launch: Launch, context: Context): Promise<boolean> {
  if (own.email !== launch.message.person.email) return false;
  const userId = await knownAccount(db(), launch);
  const known = userId && (await db().user.findUnique({ where: { id: userId } }));
  if (known && !isLmsAccount(known)) return false;
  // A place that the account holds already is for `enrol` to settle.
  return (await db().member.count({ where: { courseId: context.courseId, userId: own.id } })) === 0;
}

function answerOf(choice: string | null, ownId: string | null): Answer | undefined {
  if (choice === "decline") return "not mine";
  return choice === "link" && ownId ? { signedInAs: ownId } : undefined;
}

async function destinationOf(
  { message, now }: Launch,
  context: Context,
  role: Role,
): Promise<string> {
  if (role === "instructor") await watchForColumns(context.id, 1, now);
  if (!message.assignmentId) return `/courses/${context.courseId}`;

  const assignment = await linkedAssignment(context.courseId, message.assignmentId);
  if (!assignment) {
    throw new RefusedError(
      `This link's assignment is not in ${context.course.code} in Hookwork. ` +
        "An instructor can edit the link and choose one again.",
    );
  }
  if (message.columnUrl) await storeColumn(context, assignment.id, message.columnUrl);
  if (role === "student" && !assignment.publishedAt) {
    throw new RefusedError("This assignment is not published in Hookwork yet.");
  }
  return `/assignments/${assignment.id}`;
}
