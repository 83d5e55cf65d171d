import { db, type Transaction, type User } from "@/lib/db/client";
import { confirmAddress, dropUnprovenIdentities, setPassword } from "../accounts";
import type { Claimant } from "./claims";
import { SignInRefusal } from "./refusals";

/** The claimant's account: known by issuer and subject, or on a first visit found or made by address. */
export async function accountOf(claimant: Claimant): Promise<User> {
  const known = await linkedAccount(db(), claimant);
  if (known) return known;
  const { address } = claimant;
  if ("doubt" in address) throw new SignInRefusal(address.doubt);
  return db().$transaction((tx) => linkByAddress(tx, claimant, address.email));
}

function linkedAccount(tx: Transaction, { issuer, subject }: Claimant): Promise<User | null> {
  return tx.user.findFirst({ where: { identities: { some: { issuer, subject } } } });
}

async function linkByAddress(tx: Transaction, claimant: Claimant, email: string): Promise<User> {
  const { issuer, subject, name } = claimant;
  await tx.user.createMany({ data: { email, name: name || email }, skipDuplicates: true });
  // First visits with one address take turns from here.
  await tx.$executeRaw`SELECT FROM "User" WHERE email = ${email} FOR NO KEY UPDATE`;
  const user = await tx.user.findUniqueOrThrow({ where: { email } });

  const earlier = await tx.identity.findFirst({ where: { issuer, userId: user.id } });
  if (earlier?.subject === subject) return user;
  // Institutions give a former member's address to someone new.
  if (earlier) throw new SignInRefusal("address-taken");

  await dropUnprovenIdentities(tx, user.id);
  await tx.identity.create({ data: { issuer, subject, userId: user.id } });
  await confirmAddress(tx, user);
  // Whoever chose the password may have typed an address that was not theirs.
  return user.passwordHash === null ? user : setPassword(tx, user.id, null);
}
