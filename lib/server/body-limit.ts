import { IncomingMessage, type ServerResponse } from "node:http";
import { refuse } from "./refusal";

const MAX_BODY_MB = 2;
// Room for a table of 5 MB in base64, at the routes that take one.
const MAX_UPLOAD_MB = 7;
const UPLOAD_PATH = /^\/api\/courses\/[\w-]+\/uploads\/[\w/-]+(\?|$)/;
const MB = 1024 * 1024;

function limitInMb(request: IncomingMessage): number {
  return UPLOAD_PATH.test(request.url ?? "") ? MAX_UPLOAD_MB : MAX_BODY_MB;
}

/**
 * Counts the body as it arrives, since a chunked one does not declare its length. Emits "oversize"
 * once it is past the limit, or "arrived" once it is all there.
 */
export class LimitedRequest extends IncomingMessage {
  private received = 0;

  override push(chunk: Buffer | null, encoding?: BufferEncoding): boolean {
    const limit = limitInMb(this) * MB;
    if (this.received > limit) return true;
    this.received += chunk?.length ?? 0;
    if (this.received > limit) {
      this.emit("oversize");
      return true;
    }
    if (chunk === null) this.emit("arrived");
    return super.push(chunk, encoding);
  }
}

export function declaresOversize(request: IncomingMessage): boolean {
  return Number(request.headers["content-length"]) > limitInMb(request) * MB;
}

export function refuseOversize(request: IncomingMessage, response: ServerResponse): void {
  const message = `The request is larger than the limit of ${limitInMb(request)} MB.`;
  refuse(request, response, { status: 413, message });
  // A client that is cut off while still sending never sees the answer, so it is given a moment.
  setTimeout(() => request.destroy(), 2000).unref();
}
