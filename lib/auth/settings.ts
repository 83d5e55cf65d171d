import { isLoopback } from "@/lib/server/settings";

type Env = Record<string, string | undefined>;

/** An OpenID Connect provider that the operator has named. */
export interface Issuer {
  /** The last part of its redirect URI. */
  id: string;
  /** What the names of its settings begin with. */
  prefix: string;
  /** Without a final slash. */
  url: string;
  name: string;
  clientId: string;
  clientSecret: string;
  /** The domains whose addresses it may vouch for. `*` is all of them. */
  domains: string[];
}

export interface SignInSettings {
  issuers: Issuer[];
  allowsPasswords: boolean;
}

const ISSUER_SETTING =
  /^(HOOKWORK_OIDC(?:_[2-9])?)_(?:ISSUER|NAME|CLIENT_ID|CLIENT_SECRET|EMAIL_DOMAINS)$/;
const DOMAIN = /^(\*|[a-z\d-]+(\.[a-z\d-]+)+)$/;

/** The names of the sign-in settings that have a value. */
export function signInVariables(env: Env): string[] {
  return Object.keys(env).filter((name) => /^HOOKWORK_(OIDC|PASSWORDS$)/.test(name) && env[name]);
}

export function readSignInSettings(env: Env = process.env): SignInSettings {
  const names = signInVariables(env).filter((name) => name !== "HOOKWORK_PASSWORDS");
  const prefixes = [...new Set(names.map(prefixOf))].sort();
  const issuers = prefixes.map((prefix) => readIssuer(env, prefix));
  const allowsPasswords = readPasswordSwitch(env.HOOKWORK_PASSWORDS?.trim() ?? "");
  if (!allowsPasswords && issuers.length === 0) {
    throw new Error(
      "HOOKWORK_PASSWORDS is off and HOOKWORK_OIDC_ISSUER is not set, so nobody could sign in.",
    );
  }
  return { issuers, allowsPasswords };
}

function prefixOf(name: string): string {
  const prefix = ISSUER_SETTING.exec(name)?.[1];
  if (prefix) return prefix;
  throw new Error(
    `${name} is not a setting. After HOOKWORK_OIDC_ comes ISSUER, NAME, CLIENT_ID, CLIENT_SECRET or EMAIL_DOMAINS.`,
  );
}

function readIssuer(env: Env, prefix: string): Issuer {
  function required(name: string, meaning: string): string {
    const value = env[`${prefix}_${name}`]?.trim();
    if (!value) throw new Error(`Single sign-on needs ${prefix}_${name}: ${meaning}.`);
    return value;
  }
  const url = required("ISSUER", "the provider's issuer URL");
  const domains = required("EMAIL_DOMAINS", "the domains of its addresses, such as example.edu");
  return {
    id: prefix.replace("HOOKWORK_", "").replace("_", "-").toLowerCase(),
    prefix,
    url: readIssuerUrl(url, prefix),
    name: required("NAME", "what people call it, for the button “Sign in with …”"),
    clientId: required("CLIENT_ID", "the client ID that the provider gave Hookwork"),
    clientSecret: required("CLIENT_SECRET", "the client secret that the provider gave Hookwork"),
    domains: readDomains(domains, prefix),
  };
}

function readIssuerUrl(text: string, prefix: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  const isSafe =
    url?.protocol === "https:" || (url?.protocol === "http:" && isLoopback(url.hostname));
  if (!url || !isSafe || url.search || url.hash || url.username) {
    throw new Error(
      `${prefix}_ISSUER must be an https address with no query, such as https://accounts.google.com.`,
    );
  }
  // Providers often show the address of their description in place of the issuer's.
  return url.href.replace(/\/(\.well-known\/openid-configuration)?$/, "");
}

function readDomains(text: string, prefix: string): string[] {
  const entries = text.toLowerCase().match(/[^\s,;]+/g) ?? [text];
  return entries.map((entry) => {
    const domain = entry.replace(/^@/, "");
    if (DOMAIN.test(domain)) return domain;
    throw new Error(
      `${prefix}_EMAIL_DOMAINS must list whole domains, such as example.edu,students.example.edu, or be *. "${entry}" is not one.`,
    );
  });
}

function readPasswordSwitch(text: string): boolean {
  if (/^(1|true|yes|on|)$/i.test(text)) return true;
  if (/^(0|false|no|off)$/i.test(text)) return false;
  throw new Error(`HOOKWORK_PASSWORDS must be on or off, not "${text}".`);
}
