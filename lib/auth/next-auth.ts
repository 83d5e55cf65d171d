import type { NextAuthOptions } from "next-auth";
import { encode } from "next-auth/jwt";
import credentialsProvider from "next-auth/providers/credentials";
import { InputError, RefusedError } from "@/lib/service/errors";
import type { Actor } from "./actor";
import { issuerProvider, turnAwayRefused } from "./oidc/provider";
import { sessionIdOf } from "./session-cookie";
import { actorOfSession, endSession, SESSION_SECONDS, startSession } from "./sessions";
import { readSignInSettings } from "./settings";

const SESSION_COOKIE = "hookwork.session";

function secret(): string {
  const value = process.env.NEXTAUTH_SECRET;
  if (!value) throw new Error("The sign-in secret is not set. Start with `hookwork start`.");
  return value;
}

// next-auth sends a thrown message to the browser, so only messages meant for users may pass.
async function authorize(credentials: unknown, address: string): Promise<{ id: string }> {
  try {
    return { id: await startSession(credentials, address, new Date()) };
  } catch (error) {
    if (error instanceof InputError || error instanceof RefusedError) throw error;
    console.error(error);
    throw new Error("Signing in failed on the server. Try again in a moment.");
  }
}

interface CookieOptions {
  httpOnly: true;
  sameSite: "lax";
  path: string;
  secure: boolean;
}

export function cookieOptions({ headers }: Request): CookieOptions {
  const secure = headers.get("x-forwarded-proto") === "https";
  return { httpOnly: true, sameSite: "lax", path: "/", secure };
}

/** The cookie that next-auth would set, for a session that was opened without it. */
export async function sessionCookie(
  request: Request,
  sessionId: string,
): Promise<CookieOptions & { name: string; value: string; maxAge: number }> {
  const maxAge = SESSION_SECONDS;
  const value = await encode({ token: { sub: sessionId }, secret: secret(), maxAge });
  return { name: SESSION_COOKIE, value, maxAge, ...cookieOptions(request) };
}

/** The token's subject is a session's id, not a user's. */
export function authOptions(request: Request): NextAuthOptions {
  return {
    secret: secret(),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    cookies: {
      sessionToken: {
        name: SESSION_COOKIE,
        options: cookieOptions(request),
      },
    },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [
      credentialsProvider({
        credentials: { email: {}, password: {} },
        authorize: (credentials, request) =>
          authorize(credentials, String(request.headers?.["x-hookwork-client"])),
      }),
      ...readSignInSettings().issuers.map(issuerProvider),
    ],
    callbacks: { signIn: turnAwayRefused },
    events: {
      signOut: ({ token }) => (token.sub ? endSession(token.sub) : undefined),
    },
  };
}

interface Cookies {
  get(name: string): { value: string } | undefined;
}

export async function actorOfCookies(cookies: Cookies): Promise<Actor | null> {
  const now = new Date();
  const cookie = cookies.get(SESSION_COOKIE);
  if (!cookie) return null;
  const sessionId = await sessionIdOf(cookie.value, secret(), now);
  return sessionId ? actorOfSession(sessionId, now) : null;
}
