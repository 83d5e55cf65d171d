import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/db/client";

const PATIENCE_MS = 3000;

/** Whether the database answers, and promptly. */
export async function isHealthy(): Promise<boolean> {
  try {
    const answered = db().$queryRaw`SELECT 1`.then(() => true);
    return await Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
  } catch {
    return false;
  }
}
