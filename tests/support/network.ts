import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import type { AddressInfo } from "node:net";

/**
 * `cut` drops every connection while the device still believes that it is online, `gateway` answers
 * 502 as a proxy would, and `deaf` lets requests through and loses their replies.
 */
export type NetworkState = "up" | "cut" | "gateway" | "deaf";

/** A network between a browser and a server on loopback. It works with any browser. */
export async function startNetwork(serverUrl: string) {
  const { hostname, port } = new URL(serverUrl);
  let state: NetworkState = "up";

  const proxy = createServer((request, response) => {
    if (state === "cut") return void response.destroy();
    if (state === "gateway") return void response.writeHead(502).end("Bad Gateway");
    const isDeaf = state === "deaf";
    const { method, url: path, headers } = request;
    const onward = forward({ hostname, port, method, path, headers }, (reply) => {
      if (isDeaf) return void reply.resume().on("end", () => response.destroy());
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers));
    });
    request.pipe(onward.on("error", () => response.destroy()));
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");

  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    set(next: NetworkState) {
      state = next;
    },
    stop() {
      proxy.closeAllConnections();
      proxy.close();
    },
  };
}
