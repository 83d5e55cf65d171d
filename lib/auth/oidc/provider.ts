import type { Profile, User } from "next-auth";
import type { OAuthConfig } from "next-auth/providers/oauth";
import { logger } from "@/lib/log";
import type { Issuer } from "../settings";
import { isComplete } from "./claims";
import { discoveryUrl, TIMEOUT_MS } from "./discovery";
import { SignInRefusal, type RefusalCode } from "./refusals";
import { startIssuerSession } from "./sign-in";

/** next-auth's user, whose id is that of a new session unless there is a refusal. */
interface Outcome extends User {
  refusal?: RefusalCode;
}

export function issuerProvider(issuer: Issuer): OAuthConfig<unknown> {
  return {
    id: issuer.id,
    name: issuer.name,
    type: "oauth",
    wellKnown: discoveryUrl(issuer),
    clientId: issuer.clientId,
    clientSecret: issuer.clientSecret,
    authorization: { params: { scope: "openid email profile" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    httpOptions: { timeout: TIMEOUT_MS },
    userinfo: {
      request: async ({ client, tokens }): Promise<Profile> => {
        // next-auth's type leaves out the methods of the token set that it passes.
        const tokenSet = tokens as Exclude<Parameters<typeof client.userinfo>[0], string>;
        const claims = tokenSet.claims();
        const canAsk = Boolean(client.issuer.metadata.userinfo_endpoint);
        return isComplete(claims) || !canAsk ? claims : client.userinfo(tokenSet);
      },
    },
    profile: (claims) => admit(issuer, claims),
  };
}

// next-auth would swallow an error thrown here, and show the sign-in page with no reason.
async function admit(issuer: Issuer, claims: unknown): Promise<Outcome> {
  try {
    return { id: await startIssuerSession(issuer, claims, new Date()) };
  } catch (error) {
    if (error instanceof SignInRefusal) {
      logger.warn({ issuer: issuer.url, cause: error.code }, "A sign-in was refused");
      return { id: "refused", refusal: error.code };
    }
    logger.error({ err: error, issuer: issuer.url }, "A sign-in failed");
    return { id: "refused", refusal: "failed" };
  }
}

/** next-auth's `signIn` callback. Its own route is used since that recalls where they were going. */
export function turnAwayRefused({ user }: { user: Outcome }): true | string {
  return user.refusal ? `/api/auth/signin?error=${user.refusal}` : true;
}
