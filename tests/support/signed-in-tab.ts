import type { Browser } from "playwright-core";
import type { Actor } from "@/lib/auth/actor";
import { hashPassword } from "@/lib/auth/passwords";
import { db } from "@/lib/db/client";
import { openTab } from "./pages";
import { PASSWORD, signIn, visit } from "./steps";

/** Gives a sample user a password, signs them in through the form, and opens a page. */
export async function signedInTab(browser: Browser, url: string, user: Actor, path: string) {
  const passwordHash = await hashPassword(PASSWORD);
  await db().user.update({ where: { id: user.id }, data: { passwordHash } });
  const page = await openTab(browser, url);
  await signIn(page, user.email);
  await visit(page, path);
  return page;
}
