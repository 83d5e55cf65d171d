import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { isHttps, type ServerSettings } from "./settings";

export interface Origin {
  client: string;
  host: string;
  protocol: "http" | "https";
}

/** Who sent a request, and to what address. A proxy's word counts only if it is trusted. */
export function originOf(
  headers: IncomingHttpHeaders,
  socketAddress: string,
  settings: ServerSettings,
): Origin {
  // Only the last entry is the proxy's own. The client may have written those before it.
  function forwarded(name: string): string {
    if (!settings.trustProxy) return "";
    const entries = String(headers[`x-forwarded-${name}`] ?? "").split(",");
    return entries.at(-1)?.trim() ?? "";
  }

  const address = isIP(forwarded("for")) ? forwarded("for") : socketAddress;
  const client = address.replace(/^::ffff:(?=\d+\.)/i, "");
  if (settings.publicUrl && isHttps(settings)) {
    return { client, host: new URL(settings.publicUrl).host, protocol: "https" };
  }
  return {
    client,
    host: forwarded("host") || (headers.host ?? ""),
    protocol: forwarded("proto") === "https" ? "https" : "http",
  };
}

/** Replaces every claim about a request's origin, so that the application can believe them. */
export function stampOrigin(headers: IncomingHttpHeaders, origin: Origin): void {
  for (const name of Object.keys(headers)) {
    if (/^(x-forwarded-.*|forwarded|x-real-ip)$/.test(name)) delete headers[name];
  }
  headers["x-hookwork-client"] = origin.client;
  headers["x-forwarded-for"] = origin.client;
  headers["x-forwarded-host"] = origin.host;
  headers["x-forwarded-proto"] = origin.protocol;
}
