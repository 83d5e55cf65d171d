import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { doubtDatabase, isDatabaseAway } from "@/lib/db/outage";
import { logger } from "@/lib/log";
import { Admission } from "./admission";
import { declaresOversize, LimitedRequest, refuseOversize } from "./body-limit";
import { isForeignWrite, isOpenToOtherSites } from "./cross-site";
import { type Origin, originOf, stampOrigin } from "./forwarding";
import { PageLine } from "./page-line";
import { DATABASE_AWAY, type Refusal, refuse } from "./refusal";
import { kindOf, pathOf } from "./request-kind";
import { setSecurityHeaders } from "./security-headers";
import { isLoopback, type ServerSettings } from "./settings";

// Longer than a proxy's usual 60 s, so that it never reuses a connection just as it is closed.
const KEEP_ALIVE_MS = 65_000;

const FAULT = { status: 500, message: "Something went wrong on the server. Please try again." };

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** The HTTP server in front of the application: what every request passes through first. */
export function createHttpServer(
  settings: ServerSettings,
  handle: Handler,
  admission: Admission = new Admission(),
  pages: PageLine = new PageLine(),
): Server {
  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    const kind = kindOf(request, path);
    const origin = originOf(request.headers, request.socket.remoteAddress ?? "", settings);
    setSecurityHeaders(request, response, path, settings);
    // Browsers set an exam's clock by this. The Date header has no milliseconds.
    response.setHeader("X-Hookwork-Time", Date.now());
    if (declaresOversize(request)) return refuseOversize(request, response);
    request.once("oversize", () => refuseOversize(request, response));

    const refusal =
      checkHost(request, origin, settings) ??
      checkSite(request, origin, path) ??
      admission.admit(request, response, kind);
    if (refusal) return refuse(request, response, refusal);
    if (kind === "page" && !(await pages.wait(response))) return;
    // A page cannot choose its own status, as a route or an action does.
    if (kind === "page" && (await isDatabaseAway())) {
      return refuse(request, response, DATABASE_AWAY);
    }

    stampOrigin(request.headers, origin);
    // Next does not tell a page its own address, which sign-in needs in order to return to it.
    request.headers["x-hookwork-path"] = request.url?.replace(/[?&]_rsc=[^&]*/, "");
    await handle(request, response);
    if (response.statusCode >= 500) doubtDatabase();
  }

  const options = { IncomingMessage: LimitedRequest, keepAliveTimeout: KEEP_ALIVE_MS };
  return createServer(options, (request, response) => {
    serve(request, response).catch((err: unknown) => {
      logger.error({ err }, "A request failed.");
      refuse(request, response, FAULT);
    });
  });
}

function checkHost(
  request: IncomingMessage,
  origin: Origin,
  settings: ServerSettings,
): Refusal | null {
  const hostnames = [request.headers.host ?? "", origin.host].map(hostnameOf);
  if (hostnames.includes("")) return { status: 400, message: "The Host header is not valid." };
  // Any site can point its own name at 127.0.0.1, and the demo's passwords are public.
  if (settings.demo && !hostnames.every(isLoopback)) {
    return { status: 403, message: "The demo answers only at localhost." };
  }
  return null;
}

function checkSite(request: IncomingMessage, origin: Origin, path: string): Refusal | null {
  if (isOpenToOtherSites(path) || !isForeignWrite(request, origin)) return null;
  return { status: 403, message: "This request came from another site, so nothing was changed." };
}

function hostnameOf(host: string): string {
  const valid = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i.test(host) && URL.canParse(`http://${host}`);
  return valid ? host.replace(/:\d+$/, "") : "";
}
