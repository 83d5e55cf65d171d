import { existsSync } from "node:fs";
import { runningDatabaseUrl, startEmbeddedDatabase } from "./embedded";
import { dataFolder } from "./embedded/data-folder";

export function holdsDatabase(dataDir: string): boolean {
  return existsSync(dataFolder(dataDir).cluster);
}

/** Runs work on a database, starting a data folder's PostgreSQL for it if no server has. */
export async function withDatabase<T>(
  place: { url: string } | { dataDir: string },
  work: (url: string) => Promise<T>,
): Promise<T> {
  if ("url" in place) return work(place.url);
  const running = runningDatabaseUrl(place.dataDir);
  if (running) return work(running);
  const database = await startEmbeddedDatabase(place.dataDir);
  try {
    return await work(database.url);
  } finally {
    await database.stop();
  }
}
