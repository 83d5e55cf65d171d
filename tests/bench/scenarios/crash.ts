// Kills each part of the service while students submit, then looks for every acknowledged answer.
import { withConnection } from "@/lib/db/connect";
import { familyOf, postgresPid } from "../../support/processes";
import { startLedger } from "../support/ledger";
import { startRelay } from "../support/relay";
import type { Figure } from "../support/report";
import { startSite, type Settings } from "../support/site";
import { workersOf } from "../support/usage";

const ROUNDS = 3;
// More than can be in flight at a fault, so that hearing them shows that the service is back.
const PROOF_OF_LIFE = 100;

function kill(pids: number[]) {
  for (const pid of pids) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It ended with one of the others.
    }
  }
}

export async function crash(settings: Settings): Promise<Figure[]> {
  let site = await startSite(settings);
  const { port } = new URL(site.url);
  const relay = await startRelay(Number(port));
  const ledger = await startLedger(relay.url, settings.sized(2000));

  // As a service manager would: the same command on the same folder.
  async function killAndStart(pids: number[]) {
    kill(pids);
    await site.exited;
    site = await startSite(settings, { dataDir: site.dataDir, args: ["--port", port] });
  }
  const mishaps = {
    "browsers' connections are cut": () => relay.cut(),
    "database connections are cut": () => cutConnections(site.databaseUrl),
    "kill -9 of the workers": () => kill(workersOf(site)),
    "kill -9 of PostgreSQL's main process": () => kill([postgresPid(site.dataDir)]),
    "kill -9 of all of PostgreSQL": () => kill(familyOf(postgresPid(site.dataDir))),
    "kill -9 of the app, and a new start": () => killAndStart([site.pid, ...workersOf(site)]),
    "kill -9 of everything, and a new start": () => killAndStart(familyOf(site.pid)),
  };

  try {
    const figures: Figure[] = [];
    for (const [name, strike] of Object.entries(mishaps)) {
      let slowest = 0;
      for (let round = 0; round < settings.sized(ROUNDS); round++) {
        await ledger.hear(PROOF_OF_LIFE);
        const start = performance.now();
        await strike();
        await ledger.hear(PROOF_OF_LIFE);
        slowest = Math.max(slowest, performance.now() - start);
      }
      figures.push({ name: `back after ${name}`, value: slowest / 1000, unit: "s" });
    }
    await ledger.stop();
    return [...figures, ...(await ledger.audit())];
  } finally {
    await ledger.stop();
    await site.stop();
  }
}

function cutConnections(url: string) {
  return withConnection(url, (client) =>
    client.query(`
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`),
  );
}
