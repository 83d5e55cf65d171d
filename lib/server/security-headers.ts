import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isOpenToOtherSites } from "./cross-site";
import { isHttps, type ServerSettings } from "./settings";

const SOURCES = [
  "default-src 'self'",
  // KaTeX positions symbols with inline styles, and CodeMirror writes its own style sheet.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
].join("; ");

const THIS_SITE_ONLY = "form-action 'self'; frame-ancestors 'none'";

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  settings: ServerSettings,
): void {
  const nonce = randomBytes(16).toString("base64");
  let policy = `${SOURCES}; script-src 'nonce-${nonce}' 'strict-dynamic'`;
  if (!isOpenToOtherSites(path)) {
    policy += `; ${THIS_SITE_ONLY}`;
    response.setHeader("X-Frame-Options", "DENY");
  }
  // Next takes the nonce for its inline scripts from the request's header of the same name.
  request.headers["content-security-policy"] = policy;
  request.headers["x-hookwork-nonce"] = nonce;

  response.setHeader("Content-Security-Policy", policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  // Invitation and set-up links carry tokens, which must not reach other sites.
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  if (isHttps(settings)) response.setHeader("Strict-Transport-Security", "max-age=31536000");
}
