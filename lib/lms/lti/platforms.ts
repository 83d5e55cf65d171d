import type { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { requireAdmin } from "@/lib/auth/administration";
import { db, Prisma, type LtiPlatform, type Transaction } from "@/lib/db/client";
import { applyEdit } from "@/lib/service/edit";
import { found, InputError, RefusedError } from "@/lib/service/errors";
import { checkId, parseInput, type Fields } from "@/lib/service/input";
import { identityIssuer } from "./accounts";
import { advanceKeys, listKeys, type KeyLine } from "./keys";
import { fieldsOf, platformSchema } from "./platform-form";
import { toolAddresses, type ToolAddresses } from "./tool";

export interface PlatformView {
  id: string;
  name: string;
  origins: string[];
  isEnabled: boolean;
  hasDeployment: boolean;
  courses: number;
  fields: Fields;
}

export interface Registrations {
  tool: ToolAddresses;
  platforms: PlatformView[];
  keys: KeyLine[];
}

const WITH_COUNT = { _count: { select: { courses: true } } };

function viewOf(platform: LtiPlatform & { _count: { courses: number } }): PlatformView {
  const { id, name, origins, isEnabled, deploymentIds, _count } = platform;
  const hasDeployment = deploymentIds.length > 0;
  return { id, name, origins, isEnabled, hasDeployment, ..._count, fields: fieldsOf(platform) };
}

export async function listRegistrations(actor: Actor): Promise<Registrations> {
  requireAdmin(actor);
  const rows = await db().ltiPlatform.findMany({ include: WITH_COUNT, orderBy: { name: "asc" } });
  return { tool: toolAddresses(), platforms: rows.map(viewOf), keys: await listKeys() };
}

export async function readPlatform(actor: Actor, platformId: unknown): Promise<PlatformView> {
  requireAdmin(actor);
  const where = { id: checkId(platformId) };
  return viewOf(found(await db().ltiPlatform.findUnique({ where, include: WITH_COUNT })));
}

function refuseDuplicate(error: unknown): never {
  if (!(error instanceof Prisma.PrismaClientKnownRequestError) || error.code !== "P2002") {
    throw error;
  }
  throw new InputError({
    clientId: "This issuer and client ID are registered already. Add the deployment there.",
  });
}

export function storePlatform(
  tx: Transaction,
  data: z.infer<typeof platformSchema>,
): Promise<LtiPlatform> {
  return tx.ltiPlatform.create({ data }).catch(refuseDuplicate);
}

/** Gives the new platform's id. */
export async function registerPlatform(actor: Actor, input: unknown): Promise<string> {
  requireAdmin(actor);
  return (await storePlatform(db(), parseInput(platformSchema, input))).id;
}

export async function updatePlatform(
  actor: Actor,
  platformId: unknown,
  input: Fields,
): Promise<void> {
  const { id } = await readPlatform(actor, platformId);
  await db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "LtiPlatform" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const current = fieldsOf(found(await tx.ltiPlatform.findUnique({ where: { id } })));
    const data = { ...parseInput(platformSchema, applyEdit(current, input)), pausedUntil: null };
    await tx.ltiPlatform.update({ where: { id }, data }).catch(refuseDuplicate);
  });
}

/** Switching it off signs out whoever came in through it. Scores wait until it is on again. */
export async function switchPlatform(
  actor: Actor,
  platformId: unknown,
  isEnabled: boolean,
): Promise<void> {
  const { id } = await readPlatform(actor, platformId);
  await db().ltiPlatform.update({ where: { id }, data: { isEnabled } });
  if (!isEnabled) await db().session.deleteMany({ where: { platformId: id } });
}

export async function removePlatform(actor: Actor, platformId: unknown): Promise<void> {
  const { id, name, courses } = await readPlatform(actor, platformId);
  if (courses > 0) {
    throw new RefusedError(`Courses are connected to ${name}. Switch it off instead.`);
  }
  await db().$transaction(async (tx) => {
    await tx.identity.deleteMany({ where: { issuer: identityIssuer(id) } });
    await tx.ltiPlatform.delete({ where: { id } });
  });
}

export async function rotateKeys(actor: Actor, options: { replaceAll: boolean }): Promise<void> {
  requireAdmin(actor);
  await advanceKeys(options);
}
