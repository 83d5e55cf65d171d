import { type IncomingHttpHeaders, request } from "node:http";

interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

/** One request on a new connection. Unlike `fetch`, it can set any header, such as Host. */
export function send(url: string, headers: Record<string, string> = {}, body?: Buffer) {
  return new Promise<Reply>((resolve, reject) => {
    const method = body ? "POST" : "GET";
    const options = { method, headers: { connection: "keep-alive", ...headers }, agent: false };
    const outgoing = request(url, options, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      outgoing.destroy();
      resolve({ status: response.statusCode!, headers: response.headers, body: text });
    });
    outgoing.on("error", reject).end(body);
  });
}
