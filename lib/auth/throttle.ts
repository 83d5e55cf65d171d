import { createHash } from "node:crypto";
import { db } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";

const WINDOW_MINUTES = 15;
const TRIES_FROM_ONE_ADDRESS = 10;
const TRIES_FROM_ALL_ADDRESSES = 100;

// A whole class may share an address, so an address is never shut out. One that fails often
// only gets fewer tries at each account.
const NOISY_ADDRESS_FAILURES = 200;
const TRIES_FROM_NOISY_ADDRESS = 3;

export interface PasswordTry {
  email: string;
  address: string;
  now: Date;
}

/** Runs a password check, unless there have been too many failures lately. */
export async function throttled(
  { email, address, now }: PasswordTry,
  check: () => Promise<boolean>,
): Promise<boolean> {
  const pairKey = keyOf("pair", email, address);
  const accountKey = keyOf("account", email);
  const addressKey = keyOf("address", address);

  await db().throttle.deleteMany({ where: { resetsAt: { lte: now } } });
  const addressRow = await db().throttle.findUnique({ where: { key: addressKey } });
  const isNoisy = (addressRow?.count ?? 0) >= NOISY_ADDRESS_FAILURES;

  // Counted before the check, so that parallel guesses cannot slip past the limit.
  await spend(pairKey, isNoisy ? TRIES_FROM_NOISY_ADDRESS : TRIES_FROM_ONE_ADDRESS, now);
  await spend(accountKey, TRIES_FROM_ALL_ADDRESSES, now);

  if (await check()) {
    await db().throttle.deleteMany({ where: { key: { in: [pairKey, accountKey] } } });
    return true;
  }
  await spend(addressKey, Infinity, now);
  return false;
}

async function spend(key: string, limit: number, now: Date): Promise<void> {
  const { count, resetsAt } = await db().throttle.upsert({
    where: { key },
    create: { key, count: 1, resetsAt: new Date(now.getTime() + WINDOW_MINUTES * 60_000) },
    update: { count: { increment: 1 } },
  });
  if (count <= limit) return;

  const minutes = Math.ceil((resetsAt.getTime() - now.getTime()) / 60_000);
  const wait = minutes === 1 ? "a minute" : `${minutes} minutes`;
  throw new RefusedError(`Too many wrong passwords for this account. Try again in ${wait}.`);
}

// Hashed, because people sometimes type their password into the email field.
function keyOf(...parts: string[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64url");
}
