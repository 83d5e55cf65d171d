import { Prisma, type Installation } from "@/lib/db/client";
import { query } from "@/lib/db/direct";

export async function installation(): Promise<Installation> {
  const [row] = await query<Installation>(Prisma.sql`SELECT * FROM "Installation" WHERE id = 1`);
  if (!row) throw new Error("This database has not been set up: run `hookwork start`.");
  return row;
}
