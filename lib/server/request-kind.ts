import type { IncomingMessage } from "node:http";

/** Few and fixed, since they label metrics and logs, where a path would give away its tokens. */
export type RequestKind =
  "page" | "action" | "submission" | "draft" | "sign-in" | "api" | "health" | "static";

// Browsers fall back to the second wherever they find no link to the first.
const ICONS = ["/icon.svg", "/favicon.ico"];

/** The path with its dot segments resolved, as the application will route it. */
export function pathOf({ url = "" }: IncomingMessage): string {
  return URL.parse(url, "http://localhost")?.pathname ?? "/";
}

export function kindOf(request: IncomingMessage, path: string = pathOf(request)): RequestKind {
  if (path === "/api/health") return "health";
  if (/^\/api\/problems\/[^/]+\/submissions$/.test(path)) return "submission";
  if (/^\/api\/problems\/[^/]+\/draft$/.test(path)) return "draft";
  if (path.startsWith("/api/auth/callback/")) return "sign-in";
  if (path.startsWith("/api/")) return "api";
  if (request.method !== "GET" && request.method !== "HEAD") return "action";
  return path.startsWith("/_next/static/") || ICONS.includes(path) ? "static" : "page";
}
