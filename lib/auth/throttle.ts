import { createHash } from "node:crypto";
import { db } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { passwordMatches } from "./passwords";

const WINDOW_MINUTES = 15;
const TRIES_FROM_ONE_ADDRESS = 10;
const TRIES_FROM_ALL_ADDRESSES = 100;

// A whole class may share an address, so an address is never shut out. One that fails often
// only gets fewer tries at each account.
const NOISY_ADDRESS_FAILURES = 200;
const TRIES_FROM_NOISY_ADDRESS = 3;

const MAILS_TO_ONE_PERSON = 3;
const MAILS_FOR_ONE_COURSE = 1000;

const WRONG_PASSWORDS = "Too many wrong passwords for this account.";

export interface PasswordTry {
  email: string;
  /** Tries are counted against one password, so whoever has reset theirs is let in at once. */
  passwordHash: string | null;
  address: string;
  now: Date;
}

/** Checks a password, unless there have been too many failures lately. */
export async function tryPassword(
  password: string,
  { email, passwordHash, address, now }: PasswordTry,
): Promise<boolean> {
  const pairKey = keyOf("pair", email, passwordHash, address);
  const accountKey = keyOf("account", email, passwordHash);
  const addressKey = keyOf("address", address);

  await forgetOld(now);
  const addressRow = await db().throttle.findUnique({ where: { key: addressKey } });
  const isNoisy = (addressRow?.count ?? 0) >= NOISY_ADDRESS_FAILURES;

  // Counted before the check, so that parallel guesses cannot slip past the limit.
  await spend(pairKey, isNoisy ? TRIES_FROM_NOISY_ADDRESS : TRIES_FROM_ONE_ADDRESS, now);
  await spend(accountKey, TRIES_FROM_ALL_ADDRESSES, now);

  if (await passwordMatches(password, passwordHash)) {
    await db().throttle.deleteMany({ where: { key: { in: [pairKey, accountKey] } } });
    return true;
  }
  await spend(addressKey, Infinity, now);
  return false;
}

/** For mail that someone signed out can ask for, so that no inbox can be flooded. */
export async function throttleMail(request: {
  email: string;
  courseId?: string;
  now: Date;
}): Promise<void> {
  const { email, courseId, now } = request;
  const refusal = "Too many messages have been asked for.";
  await forgetOld(now);
  await spend(keyOf("mail", email), MAILS_TO_ONE_PERSON, now, refusal);
  if (courseId) await spend(keyOf("course mail", courseId), MAILS_FOR_ONE_COURSE, now, refusal);
}

async function forgetOld(now: Date): Promise<void> {
  await db().throttle.deleteMany({ where: { resetsAt: { lte: now } } });
}

async function spend(
  key: string,
  limit: number,
  now: Date,
  refusal = WRONG_PASSWORDS,
): Promise<void> {
  const { count, resetsAt } = await db().throttle.upsert({
    where: { key },
    create: { key, count: 1, resetsAt: new Date(now.getTime() + WINDOW_MINUTES * 60_000) },
    update: { count: { increment: 1 } },
  });
  if (count <= limit) return;

  const minutes = Math.ceil((resetsAt.getTime() - now.getTime()) / 60_000);
  const wait = minutes === 1 ? "a minute" : `${minutes} minutes`;
  throw new RefusedError(`${refusal} Try again in ${wait}.`);
}

// Hashed, because people sometimes type their password into the email field.
function keyOf(...parts: (string | null)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url");
}
