import { isHttps, type ServerSettings } from "./settings";

// Next starts each page from inline scripts, and KaTeX positions symbols with inline styles.
const CONTENT_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-inline'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join("; ");

export function securityHeaders(settings: ServerSettings): Map<string, string> {
  const headers = new Map([
    ["Content-Security-Policy", CONTENT_POLICY],
    ["X-Content-Type-Options", "nosniff"],
    ["X-Frame-Options", "DENY"],
    // Invitation and set-up links carry tokens, which must not reach other sites.
    ["Referrer-Policy", "same-origin"],
    ["Permissions-Policy", "camera=(), microphone=(), geolocation=()"],
  ]);
  if (isHttps(settings)) headers.set("Strict-Transport-Security", "max-age=31536000");
  return headers;
}
