// Stores this version's demo, named after its last migration, for later versions to upgrade.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { backUp } from "@/lib/backup/backup";
import { closeDb } from "@/lib/db/client";
import { startEmbeddedDatabase } from "@/lib/db/embedded";
import { migrate } from "@/lib/db/migrate";
import { prepareInstallation } from "@/lib/installation/prepare";
import { openQueue } from "@/lib/jobs/runner";
import { demoGradebook, STORED_DATABASES } from "../support/stored-database";

const folder = mkdtempSync(path.join(tmpdir(), "hookwork-store-"));
const { url, stop } = await startEmbeddedDatabase(folder);
try {
  process.env.DATABASE_URL = url;
  const name = path.join(STORED_DATABASES, (await migrate(url)).at(-1)!);
  await (await openQueue(url)).close();
  await prepareInstallation({ demo: true });
  mkdirSync(STORED_DATABASES, { recursive: true });
  const { madeAt } = await backUp(url, `${name}.backup`, true);
  writeFileSync(`${name}.csv`, await demoGradebook(new Date(madeAt)));
  console.log(`Wrote ${name}.backup and ${name}.csv`);
} finally {
  await closeDb();
  await stop();
  rmSync(folder, { recursive: true, force: true });
}
