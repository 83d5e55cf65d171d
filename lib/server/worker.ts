// The entry point of a worker process. Its one argument is the server's settings, as JSON.
import next from "next";
import type { ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { packageRoot } from "@/lib/paths";
import { createHttpServer } from "./http-server";
import type { ServerSettings } from "./settings";
import { STOP_SIGNALS } from "./signals";

const DRAIN_MS = 10_000;

const settings: ServerSettings = JSON.parse(process.argv[2] ?? "");
const app = next({ dir: packageRoot(), dev: false, hostname: settings.host, port: settings.port });
await app.prepare();

const server = createHttpServer(settings, app.getRequestHandler());
let unanswered = 0;
server.on("request", (_request, response: ServerResponse) => {
  unanswered++;
  response.once("close", () => unanswered--);
});
server.once("error", (error) => {
  console.error(error.message);
  process.exit(1);
});
server.listen({ port: settings.port, host: settings.host, backlog: 4096 });

/** Takes no more connections, lets the requests in hand finish, and exits. */
async function drain(): Promise<void> {
  server.close();
  const deadline = Date.now() + DRAIN_MS;
  while (unanswered > 0 && Date.now() < deadline) await sleep(20);
  process.exit(0);
}

for (const signal of STOP_SIGNALS) process.on(signal, drain);
