import { decode } from "next-auth/jwt";

const MAX_REMEMBERED = 20_000;

interface Token {
  sessionId: string;
  expiresAtMs: number;
}

// Decrypting costs as much as the rest of a submission. Whether a session stands is never kept.
const remembered = new Map<string, Token>();

/** The session that a cookie names. Null if it is expired, or is another installation's. */
export async function sessionIdOf(
  cookie: string,
  secret: string,
  now: Date,
): Promise<string | null> {
  const token = remembered.get(cookie) ?? (await decrypt(cookie, secret));
  return token && now.getTime() < token.expiresAtMs ? token.sessionId : null;
}

async function decrypt(cookie: string, secret: string): Promise<Token | null> {
  const claims = await decode({ token: cookie, secret }).catch(() => null);
  if (!claims?.sub) return null;
  const token = { sessionId: claims.sub, expiresAtMs: Number(claims.exp) * 1000 };
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  // A copy, since a slice would keep the whole header alive.
  remembered.set(Buffer.from(cookie).toString(), token);
  return token;
}
