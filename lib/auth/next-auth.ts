import type { NextAuthOptions } from "next-auth";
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

/** The token's subject is a session's id, not a user's. */
export function authOptions(request: Request): NextAuthOptions {
  const secure = request.headers.get("x-forwarded-proto") === "https";
  return {
    secret: secret(),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    cookies: {
      sessionToken: {
        name: SESSION_COOKIE,
        options: { httpOnly: true, sameSite: "lax", path: "/", secure },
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
