import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { generate } from "@/lib/cli/scripts/build";
import { startEmbeddedDatabase } from "@/lib/db/embedded";

declare module "vitest" {
  interface ProvidedContext {
    clusterUrl: string;
    scratch: string;
  }
}

/** One PostgreSQL for the whole run, in which each test file makes databases of its own. */
export default async function startCluster(project: TestProject) {
  await generate();
  const folder = mkdtempSync(path.join(tmpdir(), "hookwork-test-"));
  const cluster = await startEmbeddedDatabase(path.join(folder, "cluster"));
  project.provide("clusterUrl", cluster.url);
  project.provide("scratch", folder);
  return async () => {
    await cluster.stop();
    rmSync(folder, { recursive: true, force: true });
  };
}
