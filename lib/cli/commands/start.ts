import { once } from "node:events";
import { startLmsWork } from "@/lib/course/lms/background";
import { collectEndedExams } from "@/lib/course/work/exams";
import { closeDb } from "@/lib/db/client";
import { type EmbeddedDatabase, startEmbeddedDatabase } from "@/lib/db/embedded";
import { migrate } from "@/lib/db/migrate";
import { prepareInstallation } from "@/lib/installation/prepare";
import { openQueue, type Queue } from "@/lib/jobs/runner";
import { ensureKeys } from "@/lib/lms/lti/keys";
import { captureConsole } from "@/lib/log";
import { serveMetrics } from "@/lib/server/metrics";
import { checkPort } from "@/lib/server/port";
import { listeningUrl } from "@/lib/server/settings";
import { stopRequest } from "@/lib/server/signals";
import { checkBuilt, startWorkers } from "@/lib/server/workers";
import { repeat } from "@/lib/system/repeat";
import { prepareSignIn } from "../prepare-sign-in";
import { printLine, printTable } from "../output";
import { planStart, type StartOptions, type StartPlan } from "../start-plan";

const EXAM_SWEEP_MS = 5000;

type Installation = Awaited<ReturnType<typeof prepareInstallation>>;

export async function run(options: StartOptions): Promise<void> {
  const plan = planStart(options, process.env);
  plan.server.port = await checkPort(plan.server);
  const { metrics } = plan.server;
  if (metrics) metrics.port = await checkPort(metrics, "--metrics-");
  checkBuilt();
  // A server goes on when the reader of its output has gone, unlike the other commands.
  for (const stream of [process.stdout, process.stderr]) {
    stream.removeAllListeners("error").on("error", () => {});
  }
  captureConsole();
  plan.notes.forEach((note) => printLine(note));
  await prepareSignIn(plan.server);
  if (plan.server.demo) delete process.env.HOOKWORK_SMTP_URL;

  const stop = stopRequest();
  const database = await openDatabase(plan);
  let queue: Queue | undefined;
  try {
    if (stop.aborted) return;
    await migrate(database.url);
    process.env.DATABASE_URL = database.url;
    // Jobs run in this process, and some of them write links.
    process.env.HOOKWORK_URL = plan.server.publicUrl ?? listeningUrl(plan.server);
    queue = await openQueue(database.url);
    const installation = await prepareInstallation({ demo: plan.server.demo });
    await ensureKeys();
    if (stop.aborted) return;
    queue.work();
    await serve(plan, installation, stop);
  } finally {
    await queue?.close();
    await closeDb();
    await database.stop();
  }
  printLine("Hookwork has stopped.");
}

async function openDatabase({ database }: StartPlan): Promise<EmbeddedDatabase> {
  if ("url" in database) {
    printLine("Using the PostgreSQL at DATABASE_URL…");
    return { url: database.url, stop: async (): Promise<void> => {} };
  }
  printLine(`Starting PostgreSQL, with its data in ${database.dataDir}…`);
  return startEmbeddedDatabase(database.dataDir);
}

async function serve(
  plan: StartPlan,
  installation: Installation,
  stop: AbortSignal,
): Promise<void> {
  const stopped = once(stop, "abort");
  const metrics = plan.server.metrics && (await serveMetrics(plan.server.metrics));
  const workers = startWorkers(plan.workers, plan.server, installation.authSecret);
  const collector = repeat(() => collectEndedExams(new Date()), EXAM_SWEEP_MS);
  const lmsWork = startLmsWork(stop);
  try {
    await Promise.race([workers.ready, stopped]);
    if (!stop.aborted) announce(plan, installation);
    await stopped;
  } finally {
    await workers.stop();
    await collector.stop();
    await lmsWork.stop();
    metrics?.stop();
  }
}

function announce({ server }: StartPlan, { setupPath, demoAccounts }: Installation): void {
  const url = listeningUrl(server);
  printLine(`\nHookwork is running at ${url}`);
  if (server.publicUrl) printLine(`Its public address is ${server.publicUrl}`);
  if (server.metrics) printLine(`Its metrics are at ${listeningUrl(server.metrics)}/metrics`);
  if (setupPath) {
    printLine("\nCreate the first administrator with this link, which works once:");
    printLine(`  ${server.publicUrl ?? url}${setupPath}`);
  }
  if (demoAccounts.length > 0) {
    printLine("\nThis is a demo with sample data. Sign in with a role's button, or as:");
    const rows = demoAccounts.map(({ role, email, password }) => [role, email, password]);
    printTable([["Role", "Email", "Password"], ...rows], "  ");
  }
  printLine("\nPress Ctrl-C to stop.");
}
