import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";

const CLIENT = { client_id: "hookwork", client_secret: "a sample secret: +/=~" };

const SIGN_IN_PAGE = `<!doctype html><title>Sample ID</title><link rel="icon" href="data:,">
<form method="post"><label>Account <input name="account"></label>
<button>Continue</button><button name="cancel" value="1">Cancel</button></form>`;

export type TestIssuer = Awaited<ReturnType<typeof startIssuer>>;

/**
 * The `oidc-provider` package on loopback. `accounts` holds each subject's claims, which go in the
 * ID token if `claimsInToken`, and otherwise come from the userinfo endpoint alone.
 */
export async function startIssuer(redirectUri: string, { claimsInToken = false } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  // Another site than Hookwork's 127.0.0.1, so that the browser treats cookies as it would in use.
  const url = `http://localhost:${(server.address() as AddressInfo).port}`;
  const accounts: Record<string, object> = {};
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

  const provider = new Provider(url, {
    clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: ["a sample key"] },
    claims: { email: ["email", "email_verified", "xms_edov"], profile: ["name"] },
    conformIdTokenClaims: !claimsInToken,
    features: { devInteractions: { enabled: false }, userinfo: { enabled: !claimsInToken } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_context: unknown, sub: string) => ({
      accountId: sub,
      claims: () => ({ sub, ...accounts[sub] }),
    }),
  });

  async function interact(request: IncomingMessage, response: ServerResponse) {
    if (request.method === "GET") {
      return response.writeHead(200, { "Content-Type": "text/html" }).end(SIGN_IN_PAGE);
    }
    const form = new URLSearchParams(await text(request));
    if (form.has("cancel")) {
      return provider.interactionFinished(request, response, { error: "access_denied" });
    }
    const accountId = form.get("account");
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope("openid email profile");
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }

  const serve = provider.callback();
  server.on("request", (request, response) =>
    (request.url?.startsWith("/interaction/") ? interact : serve)(request, response),
  );

  return {
    url,
    accounts,
    settings: (name: string, domains: string, prefix = "HOOKWORK_OIDC") => ({
      [`${prefix}_ISSUER`]: url,
      [`${prefix}_NAME`]: name,
      [`${prefix}_CLIENT_ID`]: CLIENT.client_id,
      [`${prefix}_CLIENT_SECRET`]: CLIENT.client_secret,
      [`${prefix}_EMAIL_DOMAINS`]: domains,
    }),
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
