import { frame, page } from "./pages";
import { SCOPES } from "./services";
import { demand, type Request, type State } from "./state";

const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
const TOKEN = "sample-registration-token";

const AWAIT_CLOSE = `<script>
  addEventListener("message", ({ data }) => {
    if (data.subject === "org.imsglobal.lti.close") document.querySelector("iframe").replaceWith("Tool registered");
  });
</script>`;

/** The address at which the LMS opens the one that its administrator pasted. */
export function registrationUrl(lms: State, pasted: string) {
  const url = new URL(pasted);
  url.searchParams.set("openid_configuration", `${lms.origin}/configuration`);
  url.searchParams.set("registration_token", TOKEN);
  return url.href;
}

export function openRegistration(lms: State, { url }: Request) {
  return page(AWAIT_CLOSE + frame(registrationUrl(lms, url.searchParams.get("url")!)));
}

export function describePlatform({ issuer, origin, flavour, tokenAudience }: State) {
  return Response.json({
    issuer,
    authorization_endpoint: `${origin}/auth`,
    token_endpoint: `${origin}/token`,
    jwks_uri: `${origin}/keys`,
    registration_endpoint: `${origin}/registrations`,
    authorization_server: flavour === "canvas" ? new URL(origin).host : tokenAudience,
    "https://purl.imsglobal.org/spec/lti-platform-configuration": { product_family_code: flavour },
  });
}

export function takeRegistration(lms: State, { headers, body }: Request) {
  demand(headers.authorization === `Bearer ${TOKEN}`, "no registration token");
  demand(headers["content-type"] === "application/json", "a registration's type");
  const client = JSON.parse(body);
  demand(client.application_type === "web", "not a web application");
  demand(client.token_endpoint_auth_method === "private_key_jwt", "another way to authenticate");
  demand(client.response_types.join() === "id_token", "another response type");
  demand(client.grant_types.toSorted().join() === "client_credentials,implicit", "other grants");
  demand(
    Object.values(SCOPES).every((scope) => client.scope.split(" ").includes(scope)),
    "a scope is missing",
  );
  const { domain, messages } = client[TOOL];
  demand(domain === new URL(client.initiate_login_uri).host, "another domain");
  const deepLinking = messages.find(({ type }) => type === "LtiDeepLinkingRequest");
  lms.tool = {
    login: client.initiate_login_uri,
    launch: client.redirect_uris[0],
    pick: deepLinking.target_link_uri,
    keys: async () => (await fetch(client.jwks_uri)).json(),
  };
  // Canvas makes a deployment only when the tool is installed.
  const deployment = lms.flavour === "canvas" ? {} : { deployment_id: lms.deploymentId };
  const tool = { ...client[TOOL], ...deployment };
  return Response.json({ ...client, client_id: lms.clientId, [TOOL]: tool });
}
