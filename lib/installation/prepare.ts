import { randomBytes } from "node:crypto";
import { issueLink } from "@/lib/auth/links";
import { db } from "@/lib/db/client";
import { DEMO_ACCOUNTS, type DemoAccount } from "@/lib/demo/accounts";
import { seedDemo } from "@/lib/demo/seed";
import { installation } from "./settings";

export interface PreparedInstallation {
  authSecret: string;
  /** The one-time link that creates the first administrator, while there is none. */
  setupPath: string | null;
  demoAccounts: DemoAccount[];
}

/** Readies a migrated database. Its first start decides for good whether it is a demo. */
export async function prepareInstallation(options: {
  demo: boolean;
}): Promise<PreparedInstallation> {
  await db().installation.createMany({
    data: { isDemo: options.demo, authSecret: newSecret(), seedSecret: newSecret() },
    skipDuplicates: true,
  });
  const { isDemo, isSeeded, authSecret } = await installation();

  if (options.demo && !isDemo) {
    throw new Error("This is a real installation's data, so the demo cannot be started on it.");
  }
  if (!options.demo && isDemo) {
    throw new Error("This is a demo's data. Start it with --demo, or choose another --data-dir.");
  }

  if (isDemo) {
    if (!isSeeded) await seedDemo(new Date());
    return { authSecret, setupPath: null, demoAccounts: DEMO_ACCOUNTS };
  }

  const hasAdmin = (await db().user.count({ where: { isAdmin: true } })) > 0;
  const setupPath = hasAdmin ? null : await issueLink(db(), { purpose: "setup" }, new Date());
  return { authSecret, setupPath, demoAccounts: [] };
}

function newSecret(): string {
  return randomBytes(32).toString("base64url");
}
