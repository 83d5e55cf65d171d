import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/lib/db/client";
import { isOutage } from "@/lib/db/outage";
import { DATABASE_AWAY, type Refusal } from "./refusal";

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

/** What to tell a user, if the database's absence is what caused an error. */
export function outageBehind(error: unknown): Refusal | null {
  return isOutage(error) ? DATABASE_AWAY : null;
}
