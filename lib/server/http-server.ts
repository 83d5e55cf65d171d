import { createServer, IncomingMessage, type Server, type ServerResponse } from "node:http";
import { originOf, stampOrigin } from "./forwarding";
import { securityHeaders } from "./security-headers";
import { isLoopback, type ServerSettings } from "./settings";

const MAX_BODY_MB = 2;
// Room for a table of 5 MB in base64, at the routes that take one.
const MAX_UPLOAD_MB = 7;
const UPLOAD_PATH = /^\/api\/courses\/[\w-]+\/uploads\/[\w/-]+(\?|$)/;
const MB = 1024 * 1024;
// Longer than a proxy's usual 60 s, so that it never reuses a connection just as it is closed.
const KEEP_ALIVE_MS = 65_000;

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

function limitInMb(request: IncomingMessage): number {
  return UPLOAD_PATH.test(request.url ?? "") ? MAX_UPLOAD_MB : MAX_BODY_MB;
}

/** Counts the body as it arrives, since a chunked one does not declare its length. */
class LimitedRequest extends IncomingMessage {
  private received = 0;

  override push(chunk: Buffer | null, encoding?: BufferEncoding): boolean {
    const limit = limitInMb(this) * MB;
    const wasWithinLimit = this.received <= limit;
    this.received += chunk?.length ?? 0;
    if (this.received <= limit) return super.push(chunk, encoding);
    if (wasWithinLimit) this.emit("oversize");
    return true;
  }
}

/** The HTTP server in front of the application: what every request passes through first. */
export function createHttpServer(settings: ServerSettings, handle: Handler): Server {
  const headers = securityHeaders(settings);
  const options = { IncomingMessage: LimitedRequest, keepAliveTimeout: KEEP_ALIVE_MS };

  return createServer(options, (request, response) => {
    response.setHeaders(headers);
    const origin = originOf(request.headers, request.socket.remoteAddress ?? "", settings);
    const hostnames = [request.headers.host ?? "", origin.host].map(hostnameOf);
    if (hostnames.includes("")) return refuse(response, 400, "The Host header is not valid.");
    // Any site can point its own name at 127.0.0.1, and the demo's passwords are public.
    if (settings.demo && !hostnames.every(isLoopback)) {
      return refuse(response, 403, "The demo answers only at localhost.");
    }
    if (Number(request.headers["content-length"]) > limitInMb(request) * MB) {
      return refuseOversize(request, response);
    }

    request.once("oversize", () => refuseOversize(request, response));
    stampOrigin(request.headers, origin);
    // Next does not tell a page its own address, which sign-in needs in order to return to it.
    request.headers["x-hookwork-path"] = request.url?.replace(/[?&]_rsc=[^&]*/, "");
    handle(request, response).catch((error: unknown) => {
      console.error(error);
      refuse(response, 500, "Something went wrong on the server. Please try again.");
    });
  });
}

function hostnameOf(host: string): string {
  const valid = /^([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i.test(host) && URL.canParse(`http://${host}`);
  return valid ? host.replace(/:\d+$/, "") : "";
}

function refuseOversize(request: IncomingMessage, response: ServerResponse): void {
  refuse(response, 413, `The request is larger than the limit of ${limitInMb(request)} MB.`);
  // A client that is cut off while still sending never sees the answer, so it is given a moment.
  setTimeout(() => request.destroy(), 2000).unref();
}

function refuse(response: ServerResponse, status: number, message: string): void {
  if (response.headersSent) {
    if (!response.writableEnded) response.destroy();
    return;
  }
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(`${message}\n`);
}
