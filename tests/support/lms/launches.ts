import { createLocalJWKSet, jwtVerify, SignJWT } from "jose";
import { page, selfSendingForm } from "./pages";
import { columnUrl } from "./services";
import { AGS, demand, DL, LTI, NRPS, ROLES, type Click, type Request, type State } from "./state";

// Awkward on purpose, since each must come back as it went.
const AWKWARD = ` +&="<é>%20`;
const DATA = `{"b": 1.0, "a": "\\u0000${AWKWARD}"}`;

/** What the LMS sends to the login URL. */
export function loginFields(lms: State, click: Click) {
  const hint = crypto.randomUUID() + AWKWARD;
  lms.clicks.set(hint, click);
  return {
    iss: lms.issuer,
    client_id: lms.clientId,
    [lms.flavour === "canvas" ? "deployment_id" : "lti_deployment_id"]: lms.deploymentId,
    login_hint: click.person.id + AWKWARD,
    lti_message_hint: hint,
    target_link_uri: click.link ? lms.tool.launch : lms.tool.pick,
  };
}

/** Checks an authentication request, and gives the claims that answer it. */
export function authenticate(lms: State, url: URL) {
  const query = Object.fromEntries(url.searchParams);
  const click = lms.clicks.get(query.lti_message_hint!);
  demand(click, "lti_message_hint was changed, or has been used");
  lms.clicks.delete(query.lti_message_hint!);
  const expected = {
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: lms.clientId,
    redirect_uri: lms.tool.launch,
    login_hint: click.person.id + AWKWARD,
  };
  for (const [name, value] of Object.entries(expected)) {
    demand(query[name] === value, `${name} is ${query[name]}`);
  }
  demand(query.state && query.nonce && !lms.seen.has(query.nonce), "no state, or no new nonce");
  lms.seen.add(query.nonce);
  return { state: query.state, claims: { ...claimsOf(lms, click), nonce: query.nonce } };
}

function claimsOf(lms: State, { person, link, takesMany = true }: Click): Record<string, unknown> {
  const now = Math.floor(Date.now() / 1000);
  const common = {
    ...{ iss: lms.issuer, aud: lms.clientId, iat: now, exp: now + 60 },
    ...(lms.flavour === "canvas" && { azp: lms.clientId }),
    ...{ sub: person.id, name: person.name, email: person.email },
    [`${LTI}version`]: "1.3.0",
    [`${LTI}deployment_id`]: lms.deploymentId,
    [`${LTI}roles`]: ROLES[person.role],
    [`${LTI}context`]: lms.course,
    // A variable that the LMS does not know is sent as it stands.
    [`${LTI}custom`]: { canvas_id: "$Canvas.user.id", ...link?.custom },
    [`${NRPS}claim/namesroleservice`]: { context_memberships_url: `${lms.origin}/members` },
    [`${AGS}claim/endpoint`]: {
      lineitems: columnUrl(lms),
      lineitem: link?.column && columnUrl(lms, link),
    },
  };
  if (link) {
    return {
      ...common,
      [`${LTI}message_type`]: "LtiResourceLinkRequest",
      [`${LTI}resource_link`]: { id: link.id, title: link.title },
    };
  }
  return {
    ...common,
    [`${LTI}message_type`]: "LtiDeepLinkingRequest",
    [`${DL}deep_linking_settings`]: {
      deep_link_return_url: `${lms.origin}/links?many=${takesMany}`,
      accept_types: ["ltiResourceLink"],
      accept_multiple: takesMany,
      data: DATA,
    },
  };
}

export function signClaims(claims: object, { kid, privateKey }: State["key"]) {
  return new SignJWT({ ...claims }).setProtectedHeader({ alg: "RS256", kid }).sign(privateKey);
}

export async function answerAuthentication(lms: State, { url }: Request) {
  const { state, claims } = authenticate(lms, url);
  const id_token = await signClaims(claims, lms.key);
  return page(selfSendingForm(lms.tool.launch, { state, id_token }));
}

export async function verifyToolToken(lms: State, token: string | null, audience: string) {
  const keys = createLocalJWKSet(await lms.tool.keys());
  const { payload, protectedHeader } = await jwtVerify(token ?? "", keys, {
    algorithms: ["RS256"],
    issuer: lms.clientId,
    audience,
    requiredClaims: ["iat", "exp"],
  });
  demand(protectedHeader.kid, "a token names no key");
  return payload;
}

/** Takes a deep-linking response. */
export async function addLinks(lms: State, { url, body }: Request) {
  const claims = await verifyToolToken(lms, new URLSearchParams(body).get("JWT"), lms.issuer);
  demand(claims[`${LTI}message_type`] === "LtiDeepLinkingResponse", "not a deep-linking response");
  demand(claims[`${LTI}version`] === "1.3.0" && claims.nonce, "no version, or no nonce");
  demand(claims[`${LTI}deployment_id`] === lms.deploymentId, "another deployment");
  demand(claims[`${DL}data`] === DATA, "data was changed");
  const items = claims[`${DL}content_items`];
  demand(Array.isArray(items), "no content items");
  demand(items.length === 1 || url.searchParams.get("many") === "true", "too many items");
  for (const { type, url, title, custom = {}, lineItem } of items) {
    demand(type === "ltiResourceLink" && url === lms.tool.launch, "not a link to the tool");
    demand(!lineItem || lineItem.scoreMaximum > 0, "a column is worth nothing");
    const id = String(lms.links.length + 1);
    lms.links.push({ id, title, custom, column: lineItem, grades: new Map() });
  }
  return page(`<p>Links added: ${items.length}</p>`);
}
