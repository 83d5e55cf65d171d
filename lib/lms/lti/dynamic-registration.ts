import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { requireAdmin } from "@/lib/auth/administration";
import { hashOf, newToken } from "@/lib/auth/tokens";
import { db, type LtiInvitation, type LtiPlatform } from "@/lib/db/client";
import { parseInput, type Fields } from "@/lib/service/input";
import { LaunchError } from "./errors";
import { callPlatform, readReply } from "./http";
import { lmsIdentifier } from "./person";
import { invitationSchema, isSafeAddress } from "./platform-form";
import { storePlatform } from "./platforms";
import { CUSTOM_PARAMETERS, SCOPES, toolAddresses } from "./tool";

const DAYS_VALID = 7;
const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
const PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration";
const DEAD_LINK = "This registration address has been used or has expired. Make a new one.";

const endpoint = z.url().max(2000).refine(isSafeAddress);

const configurationSchema = z.object({
  issuer: lmsIdentifier,
  authorization_endpoint: endpoint,
  token_endpoint: endpoint,
  jwks_uri: endpoint,
  registration_endpoint: endpoint,
  authorization_server: lmsIdentifier.nullable().catch(null),
  [PLATFORM]: z.object({ product_family_code: z.string() }).nullable().catch(null),
});

const registrationSchema = z.object({
  client_id: lmsIdentifier,
  deployment_id: lmsIdentifier.nullable().catch(null),
  [TOOL]: z.object({ deployment_id: lmsIdentifier }).nullable().catch(null),
});

/** The administrator names the LMS first, so that whoever holds the address can name no other. */
export async function inviteLms(actor: Actor, input: unknown): Promise<string> {
  requireAdmin(actor);
  const { name, origins } = parseInput(invitationSchema, input);
  const token = newToken();
  const expiresAt = new Date(actor.now.getTime() + DAYS_VALID * 86_400_000);
  await db().ltiInvitation.create({ data: { tokenHash: hashOf(token), name, origins, expiresAt } });
  return `${toolAddresses().origin}/api/lti/register?invitation=${token}`;
}

/** Runs when the LMS opens the address. If it fails, the address can be used again. */
export async function registerDynamically(fields: Fields, now: Date): Promise<LtiPlatform> {
  const { invitation: token = "", openid_configuration: url, registration_token: bearer } = fields;
  const where = { tokenHash: hashOf(token), expiresAt: { gt: now } };
  const invitation = await db().ltiInvitation.findFirst({ where });
  if (!invitation) throw new LaunchError(DEAD_LINK);
  if (!url) {
    throw new LaunchError("Paste this address into the LMS's dynamic registration: it opens it.");
  }
  if (bearer && !/^[!-~]+$/.test(bearer)) {
    throw new LaunchError("The LMS sent no valid registration_token.");
  }

  const settings = await negotiate(invitation, url, bearer);
  return db().$transaction(async (tx) => {
    const { count } = await tx.ltiInvitation.deleteMany({ where });
    if (count === 0) throw new LaunchError(DEAD_LINK);
    return storePlatform(tx, settings);
  });
}

async function negotiate(
  { name, origins }: LtiInvitation,
  url: string,
  bearer: string | undefined,
): Promise<Parameters<typeof storePlatform>[1]> {
  const headers = {
    Accept: "application/json",
    ...(bearer && { Authorization: `Bearer ${bearer}` }),
  };
  const described = await callPlatform(url, origins, { headers });
  const lms = readReply(described, configurationSchema, "its configuration");
  const isCanvas = lms[PLATFORM]?.product_family_code === "canvas";
  const registered = await callPlatform(lms.registration_endpoint, origins, {
    method: "POST",
    headers: { ...headers, "Content-Type": "application/json" },
    body: JSON.stringify(describeTool(isCanvas)),
  });
  const client = readReply(registered, registrationSchema, "a registration");
  const deploymentId = client[TOOL]?.deployment_id ?? client.deployment_id;
  return {
    name,
    origins,
    issuer: lms.issuer,
    clientId: client.client_id,
    deploymentIds: deploymentId ? [deploymentId] : [],
    authUrl: lms.authorization_endpoint,
    tokenUrl: lms.token_endpoint,
    keysUrl: lms.jwks_uri,
    // Canvas gives its bare host name here, and takes its token URL as the audience.
    tokenAudience: isCanvas ? null : lms.authorization_server,
  };
}

function describeTool(isCanvas: boolean): object {
  const { origin, login, launch, pick, keys } = toolAddresses();
  const placed = (...placements: string[]): object => (isCanvas ? { placements } : {});
  return {
    application_type: "web",
    client_name: "Hookwork",
    logo_uri: `${origin}/icon.svg`,
    grant_types: ["client_credentials", "implicit"],
    response_types: ["id_token"],
    initiate_login_uri: login,
    redirect_uris: [launch],
    jwks_uri: keys,
    token_endpoint_auth_method: "private_key_jwt",
    scope: Object.values(SCOPES).join(" "),
    [TOOL]: {
      domain: new URL(origin).host,
      target_link_uri: launch,
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      custom_parameters: CUSTOM_PARAMETERS,
      messages: [
        {
          type: "LtiResourceLinkRequest",
          label: "Hookwork",
          target_link_uri: launch,
          ...placed("course_navigation"),
        },
        {
          type: "LtiDeepLinkingRequest",
          label: "Hookwork",
          target_link_uri: pick,
          ...placed("assignment_selection", "link_selection", "module_index_menu_modal"),
        },
      ],
      ...(isCanvas && { "https://canvas.instructure.com/lti/privacy_level": "public" }),
    },
  };
}
