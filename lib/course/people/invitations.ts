import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { issueLinks, mailLinks, type IssuedLink, type LinkSubject } from "@/lib/auth/links";
import { db, type Member, type Prisma, type Transaction } from "@/lib/db/client";
import { readAddressList } from "@/lib/lms/roster/address-list";
import { MAX_DETAIL_LENGTH } from "@/lib/lms/roster/person";
import { isMailSetUp } from "@/lib/mail/settings";
import { inBatches } from "@/lib/service/batches";
import { InputError, RefusedError } from "@/lib/service/errors";
import { optionalText, parseInput } from "@/lib/service/input";
import { enterCourse, enterMember, type CourseAccess } from "../access";
import { log, logEach } from "../log";
import { ROLE_NAMES } from "../rules/permissions";
import { count } from "../rules/words";
import { byName, roleField } from "./members";
import { lockPlaces } from "./places";

/** Each invitation is either mailed or shown. Either way, the person's earlier link stops working. */
export interface Invitations {
  mailed: number;
  links: IssuedLink[];
}

const AT_A_TIME = 250;

/** Where mail is set up it is used, unless links are asked for. */
const deliverySchema = z.object({ by: z.enum(["mail", "link"]).default("mail") });
type Delivery = z.infer<typeof deliverySchema>["by"];

const newcomersSchema = deliverySchema.extend({ people: optionalText(200_000), role: roleField });
const waitingSchema = deliverySchema.extend({
  who: z.enum(["uninvited", "all"], "Choose whom to invite."),
});

/** Makes a place for each address. `skipped` are those that had one, which is left as it is. */
export async function invitePeople(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<Invitations & { skipped: string[] }> {
  const access = await enterCourse(actor, courseId, "manage");
  const { people, role, by } = parseInput(newcomersSchema, input);
  const addressees = readAddressees(people);

  return db().$transaction(async (tx) => {
    await lockPlaces(tx, access.course.id);
    const added = await tx.member.createManyAndReturn({
      data: addressees.map((person) => ({ ...person, role, courseId: access.course.id })),
      skipDuplicates: true,
    });
    const lines = added.map(({ id, email }) => ({
      summary: `Invited ${email} as ${ROLE_NAMES[role].toLowerCase()}.`,
      subjectId: id,
    }));
    await logEach(tx, access, lines);

    const emails = new Set(added.map(({ email }) => email));
    const skipped = addressees.map(({ email }) => email).filter((email) => !emails.has(email));
    return { ...(await invite(tx, access, added, by)), skipped };
  });
}

function readAddressees(text: string): { name: string; email: string }[] {
  const refusal = (people: string): InputError => new InputError({ people });
  const entries = readAddressList(text, AT_A_TIME);
  if (entries.length === 0) throw refusal("Enter at least one email address.");
  if (entries.length > AT_A_TIME) {
    throw refusal(`Enter at most ${AT_A_TIME} people here, or import them as a roster.`);
  }
  return entries.map(({ row, person: { name, email }, omission }) => {
    if (!email) throw refusal(`Line ${row}: ${omission?.reason}`);
    if (name && name.length > MAX_DETAIL_LENGTH) {
      throw refusal(`Line ${row}: the name is longer than ${MAX_DETAIL_LENGTH} characters.`);
    }
    return { name: name ?? email, email };
  });
}

/** A link that may still reach its owner. */
export function liveLinks(now: Date): Prisma.AccessLinkWhereInput {
  return { expiresAt: { gt: now }, OR: [{ mail: null }, { mail: { not: "refused" } }] };
}

/** Invites those who have a place and have not joined: all of them, or those with no live link. */
export async function inviteWaiting(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<Invitations> {
  const access = await enterCourse(actor, courseId, "manage");
  const { who, by } = parseInput(waitingSchema, input);
  const places = await db().member.findMany({
    where: {
      courseId: access.course.id,
      userId: null,
      removedAt: null,
      ...(who === "uninvited" && { links: { none: liveLinks(access.now) } }),
    },
  });
  if (places.length === 0) throw new RefusedError("Nobody is waiting for an invitation.");

  const all: Invitations = { mailed: 0, links: [] };
  for await (const batch of inBatches(places.sort(byName), AT_A_TIME)) {
    const { mailed, links } = await db().$transaction(async (tx) => {
      await log(tx, access, `Made ${count(batch.length, "invitation")}.`);
      return invite(tx, access, batch, by);
    });
    all.mailed += mailed;
    all.links.push(...links);
  }
  return all;
}

export async function renewInvitation(
  actor: Actor,
  memberId: unknown,
  input: unknown = {},
): Promise<Invitations> {
  const access = await enterMember(actor, memberId, "manage");
  const { by } = parseInput(deliverySchema, input);
  const { subject } = access;
  if (subject.userId) throw new RefusedError(`${subject.name} has already joined.`);
  if (subject.removedAt) throw new RefusedError(`Restore ${subject.name} first.`);
  return db().$transaction(async (tx) => {
    await log(tx, access, `Made a new invitation for ${subject.name}.`, subject.id);
    return invite(tx, access, [subject], by);
  });
}

/** Whoever has no address gets a link to be handed over. */
async function invite(
  tx: Transaction,
  { now }: CourseAccess,
  places: Member[],
  by: Delivery,
): Promise<Invitations> {
  const letters: { subject: LinkSubject; email: string }[] = [];
  const handouts: { subject: LinkSubject; recipient: string; name: string }[] = [];
  for (const { id, name, email } of places) {
    const subject = { purpose: "join", memberId: id } as const;
    if (email && by === "mail" && isMailSetUp()) letters.push({ subject, email });
    else handouts.push({ subject, recipient: email ?? name, name });
  }
  await mailLinks(tx, letters, now);
  const issued = await issueLinks(tx, handouts, now);
  const links = issued.map(({ recipient, name, path }) => ({ recipient, name, path }));
  return { mailed: letters.length, links };
}
