import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Member } from "@/lib/db/client";
import { tidy } from "@/lib/lms/roster/cells";
import { FIELD_NAMES, keysOf, MAX_DETAIL_LENGTH, NOBODY } from "@/lib/lms/roster/person";
import { applyEdit } from "@/lib/service/edit";
import { InputError, RefusedError } from "@/lib/service/errors";
import {
  blankOr,
  emailAddress,
  optionalText,
  parseInput,
  personName,
  type Fields,
} from "@/lib/service/input";
import { enterMember } from "../access";
import { log } from "../log";
import { lockPlace } from "./places";

const detail = optionalText(MAX_DETAIL_LENGTH).transform(tidy);

const detailsSchema = z.object({
  name: personName,
  email: blankOr(emailAddress),
  username: blankOr(detail),
  studentId: blankOr(detail),
  section: blankOr(detail),
});

const DETAILS = detailsSchema.keyof().options;

function fieldsOf(place: Member): Fields {
  return Object.fromEntries(DETAILS.map((key) => [key, place[key] ?? ""]));
}

/** Changes the place, and never the account that holds it. Saving vouches for the address. */
export async function updateDetails(actor: Actor, memberId: unknown, input: Fields): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const { id, courseId } = access.subject;
  await db().$transaction(async (tx) => {
    const place = await lockPlace(tx, access.subject);
    const details = parseInput(detailsSchema, applyEdit(fieldsOf(place), input));
    const changed = DETAILS.filter((key) => details[key] !== place[key]);
    const others = await tx.member.findMany({ where: { courseId, id: { not: id } } });
    for (const field of changed) {
      const [key] = keysOf({ ...NOBODY, [field]: details[field] });
      const other = key && others.find((one) => keysOf(one).includes(key));
      if (other) throw new InputError({ [field]: `${other.name} already has this one.` });
    }
    await tx.member.update({ where: { id }, data: { ...details, isUnconfirmed: false } });
    // An invitation that went to an earlier address must not open the place.
    if (changed.includes("email")) await tx.accessLink.deleteMany({ where: { memberId: id } });

    const changes = changed.map(
      (key) => `${FIELD_NAMES[key]} from “${place[key] ?? ""}” to “${details[key] ?? ""}”`,
    );
    if (changes.length > 0) {
      await log(tx, access, `Changed ${details.name}: ${changes.join("; ")}.`, id);
    }
    if (place.isUnconfirmed) await log(tx, access, `Confirmed ${details.name}.`, id);
  });
}

/** No sections means all of them. With a form's `base`, only the boxes that it names change. */
export async function setTaughtSections(
  actor: Actor,
  memberId: unknown,
  sections: string[],
  base?: string,
): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const input = { ...boxesOf(sections), ...(base !== undefined && { base }) };
  await db().$transaction(async (tx) => {
    const { id, name, role, ...place } = await lockPlace(tx, access.subject);
    if (role !== "ta") throw new RefusedError("Only a teaching assistant is limited to sections.");
    const ticked = tickedSections(applyEdit(boxesOf(place.taughtSections), input));
    const taughtSections = parseInput(z.array(detail).max(1000), ticked);
    const seen = taughtSections.length > 0 ? `only ${taughtSections.join(", ")}` : "every section";
    await tx.member.update({ where: { id }, data: { taughtSections } });
    await log(tx, access, `Let ${name} see ${seen}.`, id);
  });
}

/** Each box is named `section:` and its section. */
export function tickedSections(boxes: Fields): string[] {
  const ticked = Object.keys(boxes).filter((name) => boxes[name]);
  return ticked.flatMap((name) => /^section:(.+)/.exec(name)?.[1] ?? []);
}

function boxesOf(sections: string[]): Fields {
  return Object.fromEntries(sections.map((section) => [`section:${section}`, "on"]));
}
