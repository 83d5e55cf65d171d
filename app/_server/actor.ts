import { cookies } from "next/headers";
import { cache } from "react";
import type { Actor } from "@/lib/auth/actor";
import { actorOfCookies } from "@/lib/auth/next-auth";
import { SignedOutError } from "@/lib/service/errors";

/** Read once for each request. */
export const currentActor = cache(async (): Promise<Actor | null> =>
  actorOfCookies(await cookies()),
);

export async function requireActor(): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) throw new SignedOutError();
  return actor;
}
