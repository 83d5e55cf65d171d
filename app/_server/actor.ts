import { cookies, headers } from "next/headers";
import { cache } from "react";
import type { Actor } from "@/lib/auth/actor";
import { actorOfCookies } from "@/lib/auth/next-auth";
import { countRequest } from "@/lib/auth/request-rate";
import { SignedOutError } from "@/lib/service/errors";

/** Read once for each request. */
export const currentActor = cache(async (): Promise<Actor | null> =>
  actorOfCookies(await cookies()),
);

/** For routes and actions, whose rate is limited. */
export async function requireActor(): Promise<Actor> {
  const actor = await currentActor();
  // A page names its user, so that it never acts as someone who has since signed in beside it.
  const expected = (await headers()).get("x-hookwork-user");
  if (!actor || (expected !== null && expected !== actor.id)) throw new SignedOutError();
  await countRequest(actor);
  return actor;
}
