import { calculateJwkThumbprint, exportJWK, exportPKCS8, generateKeyPair } from "jose";
import { importPKCS8, SignJWT, type JWTPayload } from "jose";
import { db, type Prisma } from "@/lib/db/client";

// Three keys are published: the next, the one that signs, and the last. So an LMS that caches
// them already holds a key by the time that it signs, and can still check what is under way.

export const ALGORITHM = "RS256";

export interface KeyLine {
  kid: string;
  use: "next" | "signing" | "retired";
  createdAt: Date;
}

const USES = ["next", "signing", "retired"] as const;
const NEWEST_FIRST = { number: "desc" } as const;

async function newKey(number: number): Promise<Prisma.LtiKeyCreateManyInput> {
  const { privateKey, publicKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  const { kty, n, e } = await exportJWK(publicKey);
  const kid = await calculateJwkThumbprint(publicKey);
  return {
    number,
    kid,
    privateKey: await exportPKCS8(privateKey),
    publicJwk: { kty, n, e, kid, alg: ALGORITHM, use: "sig" },
    createdAt: new Date(),
  };
}

/** Of several processes that start at once, one's keys are kept. */
export async function ensureKeys(): Promise<void> {
  if ((await db().ltiKey.count()) > 0) return;
  const data = await Promise.all([newKey(1), newKey(2)]);
  await db().ltiKey.createMany({ data, skipDuplicates: true });
}

/** The next key begins to sign. `replaceAll` is for a leak: no earlier key stays valid. */
export async function advanceKeys({ replaceAll }: { replaceAll: boolean }): Promise<void> {
  const { number } = await db().ltiKey.findFirstOrThrow({ orderBy: NEWEST_FIRST });
  const numbers = replaceAll ? [number + 1, number + 2] : [number + 1];
  const data = await Promise.all(numbers.map(newKey));
  const lastDropped = replaceAll ? number : number - 2;
  await db().$transaction(async (tx) => {
    await tx.ltiKey.createMany({ data, skipDuplicates: true });
    await tx.ltiKey.deleteMany({ where: { number: { lte: lastDropped } } });
  });
}

export async function publicKeys(): Promise<{ keys: unknown[] }> {
  const rows = await db().ltiKey.findMany({ select: { publicJwk: true }, orderBy: NEWEST_FIRST });
  return { keys: rows.map(({ publicJwk }) => publicJwk) };
}

export async function listKeys(): Promise<KeyLine[]> {
  const rows = await db().ltiKey.findMany({ orderBy: NEWEST_FIRST });
  return rows.map(({ kid, createdAt }, age) => ({ kid, createdAt, use: USES[age] ?? "retired" }));
}

/** A token that is good for five minutes. */
export async function sign(claims: JWTPayload): Promise<string> {
  const key = await db().ltiKey.findFirstOrThrow({ orderBy: NEWEST_FIRST, skip: 1 });
  return new SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM, kid: key.kid, typ: "JWT" })
    .setIssuedAt()
    .setExpirationTime("5m")
    .sign(await importPKCS8(key.privateKey, ALGORITHM));
}
