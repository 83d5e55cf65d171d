import { z } from "zod";
import { db, Prisma, type Session, type User } from "@/lib/db/client";
import { query } from "@/lib/db/direct";
import { RefusedError } from "@/lib/service/errors";
import { emailAddress, parseInput } from "@/lib/service/input";
import { actorOf, type Actor } from "./actor";
import { MAX_PASSWORD_LENGTH, requirePasswords } from "./passwords";
import { tryPassword } from "./throttle";

export const SESSION_SECONDS = 14 * 24 * 60 * 60;

const WRONG_CREDENTIALS = "That email address and password do not match an account.";

const credentialsSchema = z.object({
  email: emailAddress,
  password: z.string(WRONG_CREDENTIALS).max(MAX_PASSWORD_LENGTH, WRONG_CREDENTIALS),
});

/** Checks an email address and password, and gives the id of a new session. */
export async function startSession(input: unknown, address: string, now: Date): Promise<string> {
  requirePasswords();
  const { email, password } = parseInput(credentialsSchema, input);
  const user = await db().user.findUnique({ where: { email } });
  const passwordHash = user?.passwordHash ?? null;
  const matches = await tryPassword(password, { email, passwordHash, address, now });
  if (!user || !matches) throw new RefusedError(WRONG_CREDENTIALS);
  return openSession(user.id, now);
}

/** For a user who has proved who they are, here or to the LMS `platformId`. Gives the session's id. */
export async function openSession(
  userId: string,
  now: Date,
  platformId: string | null = null,
): Promise<string> {
  await db().session.deleteMany({ where: { userId, expiresAt: { lte: now } } });
  const expiresAt = new Date(now.getTime() + SESSION_SECONDS * 1000);
  const session = await db().session.create({ data: { userId, expiresAt, platformId } });
  return session.id;
}

export async function actorOfSession(sessionId: string, now: Date): Promise<Actor | null> {
  const [row] = await query<User & Pick<Session, "platformId">>(Prisma.sql`
    SELECT u.*, s."platformId" FROM "Session" s JOIN "User" u ON u.id = s."userId"
    WHERE s.id = ${sessionId}::uuid AND s."expiresAt" > ${now}`);
  return row ? actorOf(row, now, row.platformId) : null;
}

export async function endSession(sessionId: string): Promise<void> {
  await db().session.deleteMany({ where: { id: sessionId } });
}
