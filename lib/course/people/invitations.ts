import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { issueLink, type IssuedLink } from "@/lib/auth/links";
import { db, type Member, type Transaction } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import { optionalText, parseInput } from "@/lib/service/input";
import { enterCourse, enterMember } from "../access";
import { log } from "../log";
import { ROLE_NAMES } from "../rules/permissions";
import { readAddressList } from "./address-list";
import { roleField } from "./members";

export interface Invitations {
  links: IssuedLink[];
  /** Addresses that already had a place, which is left as it is. */
  skipped: string[];
}

const invitationSchema = z.object({ people: optionalText(200_000), role: roleField });

export async function invitePeople(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<Invitations> {
  const access = await enterCourse(actor, courseId, "manage");
  const { people, role } = parseInput(invitationSchema, input);
  const addressees = readAddressList(people, "people");

  const invite = async (tx: Transaction): Promise<Invitations> => {
    const added = await tx.member.createManyAndReturn({
      data: addressees.map((person) => ({ ...person, role, courseId: access.course.id })),
      skipDuplicates: true,
    });
    const links: IssuedLink[] = [];
    for (const member of added) {
      links.push(await linkFor(tx, member, access.now));
      await log(
        tx,
        access,
        `Invited ${member.email} as ${ROLE_NAMES[role].toLowerCase()}.`,
        member.id,
      );
    }

    const emails = added.map((member) => member.email);
    const skipped = addressees.map(({ email }) => email).filter((email) => !emails.includes(email));
    return { links, skipped };
  };
  return db().$transaction(invite, { timeout: 60_000 });
}

/** The earlier link stops working. */
export async function renewInvitation(actor: Actor, memberId: unknown): Promise<IssuedLink> {
  const { subject, now } = await enterMember(actor, memberId, "manage");
  if (subject.userId) throw new RefusedError(`${subject.name} has already joined.`);
  if (subject.removedAt) throw new RefusedError(`Restore ${subject.name} first.`);
  return linkFor(db(), subject, now);
}

async function linkFor(tx: Transaction, member: Member, now: Date): Promise<IssuedLink> {
  const path = await issueLink(tx, { purpose: "join", memberId: member.id }, now);
  return { recipient: member.email ?? member.name, path };
}
