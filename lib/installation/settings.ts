import { db, type Installation } from "@/lib/db/client";

export function installation(): Promise<Installation> {
  return db().installation.findUniqueOrThrow({ where: { id: 1 } });
}
