import cluster, { type Worker } from "node:cluster";
import { once } from "node:events";
import { createServer } from "node:http";
import { Counter, Gauge, Histogram, Registry } from "prom-client";
import { countJobs } from "@/lib/jobs/counts";
import { isHealthy } from "./health";
import type { WorkerReport } from "./reports";
import type { Address } from "./settings";

const BUCKETS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10];

/** Serves /metrics from the main process, on a port of its own that no proxy leads to. */
export async function serveMetrics({ host, port }: Address): Promise<{ stop(): void }> {
  const registry = new Registry();
  countWorkers(registry);
  const readDatabase = databaseGauges(registry);

  const server = createServer(async (request, response) => {
    if (request.url?.split("?")[0] !== "/metrics") {
      response.writeHead(404).end("The metrics are at /metrics.\n");
      return;
    }
    await readDatabase();
    response.setHeader("Content-Type", registry.contentType).end(await registry.metrics());
  });
  await once(server.listen(port, host), "listening");
  return { stop: (): void => server.close().closeAllConnections() };
}

function countWorkers(registry: Registry): void {
  const registers = [registry];
  const latest = new Map<Worker, WorkerReport>();

  function gauge(name: string, help: string, read: (reports: WorkerReport[]) => number): void {
    new Gauge({
      name,
      help,
      registers,
      collect(): void {
        this.set(read([...latest.values()]));
      },
    });
  }
  gauge("hookwork_workers", "Web workers that are serving.", (reports) => reports.length);
  gauge("hookwork_requests_in_hand", "Requests that have arrived and await an answer.", (reports) =>
    reports.reduce((sum, { inHand }) => sum + inHand, 0),
  );
  gauge("hookwork_process_memory_max_bytes", "Resident memory of the largest process.", (reports) =>
    Math.max(process.memoryUsage.rss(), ...reports.map(({ memoryBytes }) => memoryBytes)),
  );

  const requests = new Counter({
    name: "hookwork_requests_total",
    help: "Requests answered.",
    labelNames: ["kind", "status"],
    registers,
  });
  const durations = new Histogram({
    name: "hookwork_request_duration_seconds",
    help: "Time from a request's headers to the end of its answer.",
    labelNames: ["kind"],
    buckets: BUCKETS,
    registers,
  });
  const busy = new Counter({
    name: "hookwork_worker_busy_seconds_total",
    help: "Time that the workers' event loops were at work.",
    registers,
  });
  const exits = new Counter({
    name: "hookwork_worker_exits_total",
    help: "Workers that died.",
    registers,
  });

  cluster.on("message", (worker, { report }: { report?: WorkerReport }) => {
    if (!report) return;
    if (!worker.isDead()) latest.set(worker, report);
    busy.inc(report.busySeconds);
    for (const { kind, status, seconds } of report.answered) {
      requests.inc({ kind, status });
      durations.observe({ kind }, seconds);
    }
  });
  cluster.on("exit", (worker) => {
    latest.delete(worker);
    exits.inc();
  });
}

/** Gives the function that brings them up to date. It never throws. */
function databaseGauges(registry: Registry): () => Promise<void> {
  const registers = [registry];
  const up = new Gauge({
    name: "hookwork_database_up",
    help: "1 while the database answers.",
    registers,
  });
  const jobs = new Gauge({
    name: "hookwork_jobs",
    help: "Background jobs in the queue, which all replicas share.",
    labelNames: ["name", "state"],
    registers,
  });

  return async () => {
    const counts = (await isHealthy()) ? await countJobs().catch(() => null) : null;
    up.set(counts ? 1 : 0);
    jobs.reset();
    for (const { name, state, count } of counts ?? []) jobs.set({ name, state }, count);
  };
}
