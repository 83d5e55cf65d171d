import type { IncomingMessage } from "node:http";
import type { Origin } from "./forwarding";

/**
 * The only paths that another site may post to or frame, and whose forms may post to another site.
 * An LMS needs all three. Whatever is served here must prove its caller without a cookie's help.
 */
export function isOpenToOtherSites(path: string): boolean {
  return path.startsWith("/api/lti/");
}

/**
 * Whether a browser was made to send this change by another site's page. A sibling such as
 * clubs.example.edu is another site here, though the browser would send it our cookies.
 */
export function isForeignWrite({ method, headers }: IncomingMessage, origin: Origin): boolean {
  if (method === "GET" || method === "HEAD") return false;
  const site = headers["sec-fetch-site"];
  if (site) return site !== "same-origin" && site !== "none";
  // Over plain HTTP a browser sends Origin alone. A program that sends neither has no victim.
  if (headers.origin === undefined) return false;
  if (!URL.canParse(headers.origin)) return true;
  const { protocol, host } = new URL(headers.origin);
  if (origin.protocol === "https" && protocol !== "https:") return true;
  return host !== origin.host.toLowerCase().replace(/:(80|443)$/, "");
}
