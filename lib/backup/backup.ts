import type { Client } from "pg";
import { to as copyTo } from "pg-copy-streams";
import { withConnection } from "@/lib/db/connect";
import project from "@/package.json";
import { type Section, writeSections } from "./file";
import { readJobs } from "./jobs";
import type { Manifest } from "./manifest";
import { listTables, prepareForCopy, quoted, withColumns } from "./tables";

/** Writes the database as it was at one moment. Others go on reading and writing meanwhile. */
export function backUp(url: string, file: string, replace: boolean = false): Promise<Manifest> {
  return withConnection(url, async (client) => {
    const names = (await listTables(client)).map(({ name }) => name);
    if (!names.includes("hookwork_migrations")) {
      throw new Error("That database holds no Hookwork data, so there is nothing to back up.");
    }
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    await prepareForCopy(client);
    // Taken before the snapshot is, so that no migration can change a table beneath it.
    await client.query(`LOCK TABLE ${quoted(names)} IN ACCESS SHARE MODE`);
    const manifest = await describe(client);
    await writeSections(file, sections(client, manifest), replace);
    return manifest;
  });
}

async function describe(client: Client): Promise<Manifest> {
  const migrations = await client.query(
    "SELECT name, checksum FROM hookwork_migrations ORDER BY name",
  );
  const demo = await client.query(`SELECT FROM "Installation" WHERE "isDemo"`);
  const sequences = await client.query(`
    SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  return {
    hookwork: project.version,
    madeAt: new Date().toISOString(),
    isDemo: demo.rows.length > 0,
    migrations: migrations.rows,
    tables: await listTables(client),
    sequences: sequences.rows,
  };
}

async function* sections(client: Client, manifest: Manifest): AsyncGenerator<Section> {
  yield jsonSection(manifest);
  for (const table of manifest.tables) {
    yield client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`));
  }
  yield jsonSection(await readJobs(client));
}

function jsonSection(value: unknown): Section {
  return [Buffer.from(`${JSON.stringify(value)}\n`)];
}
