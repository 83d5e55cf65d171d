import { db, type Course, type LtiContext, type Prisma } from "@/lib/db/client";
import type { Launch } from "@/lib/lms/lti/launch";
import { RefusedError } from "@/lib/service/errors";

export type Context = LtiContext & { course: Course };

type Key = Prisma.LtiContextPlatformIdDeploymentIdLmsIdCompoundUniqueInput;

export function contextKey({ platform, message }: Launch): Key {
  const { deploymentId, context } = message;
  return { platformId: platform.id, deploymentId, lmsId: context.lmsId };
}

/** The launch's course, with what the LMS now says of it. Null if an instructor must connect it. */
export async function contextOf(launch: Launch): Promise<Context | null> {
  const { message } = launch;
  const context = await db().ltiContext.findUnique({
    where: { platformId_deploymentId_lmsId: contextKey(launch) },
    include: { course: true },
  });
  if (!context) {
    if (message.role === "instructor") return null;
    throw new RefusedError(
      "This course is not connected to Hookwork yet. Its instructor must open this link first.",
    );
  }

  // Some kinds of launch leave the addresses out.
  const data = {
    title: message.context.title,
    rosterUrl: message.rosterUrl ?? context.rosterUrl,
    columnsUrl: message.columnsUrl ?? context.columnsUrl,
  };
  const fields = ["title", "rosterUrl", "columnsUrl"] as const;
  if (fields.some((field) => data[field] !== context[field])) {
    await db().ltiContext.update({ where: { id: context.id }, data });
  }
  return { ...context, ...data };
}
