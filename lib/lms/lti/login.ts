import { z } from "zod";
import { hashOf, newToken } from "@/lib/auth/tokens";
import { db, type LtiPlatform } from "@/lib/db/client";
import type { Fields } from "@/lib/service/input";
import { LaunchError, quoted } from "./errors";
import { lmsIdentifier } from "./person";
import { toolAddresses } from "./tool";

// Long enough to sign in to the LMS on the way, or to set a course up.
export const LAUNCH_MINUTES = 30;

const loginSchema = z.object({
  iss: lmsIdentifier,
  login_hint: z.string().min(1).max(4000),
  target_link_uri: z.string().min(1),
  lti_message_hint: z.string().max(8000).optional(),
  client_id: lmsIdentifier.optional(),
  lti_deployment_id: lmsIdentifier.optional(),
  // Canvas's name for it.
  deployment_id: lmsIdentifier.optional(),
});

export interface Login {
  platform: LtiPlatform;
  request: z.infer<typeof loginSchema>;
  /** It leads to the choice of assignments, which needs no cookie. */
  isForPicking: boolean;
}

/** Anyone can send a login, so nothing in it is believed: it only says which LMS to ask. */
export async function readLogin(fields: Fields): Promise<Login> {
  const given = Object.entries(fields).filter(([, value]) => value !== "");
  const { data: request, error } = loginSchema.safeParse(Object.fromEntries(given));
  if (!request) {
    throw new LaunchError(`The LMS's login has no valid ${String(error.issues[0]?.path[0])}.`);
  }
  const isForPicking = request.target_link_uri.startsWith(toolAddresses().pick);
  return { platform: await platformOf(request), request, isForPicking };
}

async function platformOf(request: Login["request"]): Promise<LtiPlatform> {
  const { iss: issuer, client_id: clientId } = request;
  const registered = await db().ltiPlatform.findMany({ where: { issuer, clientId } });
  if (registered.length === 0) {
    const client = clientId ? ` and the client ID ${quoted(clientId)}` : "";
    throw new LaunchError(
      `No LMS with the issuer ${quoted(issuer)}${client} is registered with Hookwork.`,
    );
  }
  const deploymentId = request.lti_deployment_id ?? request.deployment_id;
  const [platform, another] = registered.filter(
    ({ deploymentIds }) => !deploymentId || deploymentIds.includes(deploymentId),
  );
  if (!platform) throw unknownDeployment(deploymentId ?? "");
  if (another) {
    throw new LaunchError(
      "Several registered LMSs have this issuer, and the login has no client_id.",
    );
  }
  requireEnabled(platform);
  return platform;
}

export function requireEnabled({ isEnabled, name }: LtiPlatform): void {
  if (!isEnabled) throw new LaunchError(`A Hookwork administrator has switched ${name} off.`);
}

export function unknownDeployment(id: string): LaunchError {
  return new LaunchError(
    `The deployment ID ${quoted(id)} is not registered. ` +
      "A Hookwork administrator can add it under Administration, LMS connections.",
  );
}

/** Gives the LMS's address to send the browser to, and the cookie that the browser must keep. */
export async function beginLaunch(
  { platform, request }: Login,
  now: Date,
): Promise<{ url: string; state: string; cookie: string }> {
  const [state, cookie, nonce] = [newToken(), newToken(), newToken()];
  const expiresAt = new Date(now.getTime() + LAUNCH_MINUTES * 60_000);
  await db().ltiLaunch.create({
    data: { state, nonce, secretHash: hashOf(cookie), platformId: platform.id, expiresAt },
  });

  const url = new URL(platform.authUrl);
  const parameters = {
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: platform.clientId,
    redirect_uri: toolAddresses().launch,
    login_hint: request.login_hint,
    lti_message_hint: request.lti_message_hint,
    state,
    nonce,
  };
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) url.searchParams.set(name, value);
  }
  return { url: url.href, state, cookie };
}
