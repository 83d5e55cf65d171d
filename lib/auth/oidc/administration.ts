import { z } from "zod";
import { db } from "@/lib/db/client";
import { InputError } from "@/lib/service/errors";
import { emailAddress, parseInput } from "@/lib/service/input";
import type { Actor } from "../actor";
import { requireAdmin } from "../administration";
import { readSignInSettings } from "../settings";
import { redirectUri } from "./discovery";

export interface IssuerSummary {
  name: string;
  url: string;
  domains: string[];
  redirectUri: string;
}

export function listIssuers(actor: Actor): IssuerSummary[] {
  requireAdmin(actor);
  return readSignInSettings().issuers.map((issuer) => {
    const { name, url, domains } = issuer;
    return { name, url, domains, redirectUri: redirectUri(issuer) };
  });
}

/** Signs the account out. Whoever next signs in with its address is linked to it. */
export async function disconnectAccount(actor: Actor, input: unknown): Promise<void> {
  requireAdmin(actor);
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  await db().$transaction(async (tx) => {
    // An LMS's identities, which are not named by a URL, are left alone.
    const { count } = await tx.identity.deleteMany({
      where: { issuer: { startsWith: "http" }, user: { email } },
    });
    if (count === 0) {
      throw new InputError({ email: "No account with this address has used single sign-on." });
    }
    await tx.session.deleteMany({ where: { user: { email } } });
  });
}
