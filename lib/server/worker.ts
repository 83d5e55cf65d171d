// The entry point of a worker process. Its one argument is the server's settings, as JSON.
import next from "next";
import { captureConsole, logger } from "@/lib/log";
import { packageRoot } from "@/lib/paths";
import { Admission } from "./admission";
import { prepareDrain } from "./drain";
import { createHttpServer } from "./http-server";
import { logRequests, reportToPrimary } from "./reports";
import type { ServerSettings } from "./settings";
import { STOP_SIGNALS } from "./signals";

captureConsole();
const settings: ServerSettings = JSON.parse(process.argv[2] ?? "");
const app = next({ dir: packageRoot(), dev: false, hostname: settings.host, port: settings.port });
await app.prepare();

const admission = new Admission();
const server = createHttpServer(settings, app.getRequestHandler(), admission);
if (logger.isLevelEnabled("info")) logRequests(server);
if (settings.metrics) reportToPrimary(server, admission);
const drain = prepareDrain(server);
server.once("error", (err) => {
  logger.error({ err }, "The web server cannot listen.");
  process.exit(1);
});
server.listen({ port: settings.port, host: settings.host, backlog: 4096 });

for (const signal of STOP_SIGNALS) process.on(signal, () => drain().then(() => process.exit(0)));
