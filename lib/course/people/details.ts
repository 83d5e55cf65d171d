import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { tidy } from "@/lib/lms/roster/cells";
import { FIELD_NAMES, keysOf, MAX_DETAIL_LENGTH, NOBODY } from "@/lib/lms/roster/person";
import { InputError, RefusedError } from "@/lib/service/errors";
import { blankOr, emailAddress, optionalText, parseInput, personName } from "@/lib/service/input";
import { enterMember } from "../access";
import { log } from "../log";
import { lockPlaces } from "./places";

const detail = optionalText(MAX_DETAIL_LENGTH).transform(tidy);

const detailsSchema = z.object({
  name: personName,
  email: blankOr(emailAddress),
  username: blankOr(detail),
  studentId: blankOr(detail),
  section: blankOr(detail),
});

/** Changes the place, and never the account that holds it. Saving vouches for the address. */
export async function updateDetails(
  actor: Actor,
  memberId: unknown,
  input: unknown,
): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const { id, courseId } = access.subject;
  const details = parseInput(detailsSchema, input);
  const changed = detailsSchema
    .keyof()
    .options.filter((key) => details[key] !== access.subject[key]);

  await db().$transaction(async (tx) => {
    await lockPlaces(tx, courseId);
    const others = await tx.member.findMany({ where: { courseId, id: { not: id } } });
    for (const field of changed) {
      const [key] = keysOf({ ...NOBODY, [field]: details[field] });
      const other = key && others.find((place) => keysOf(place).includes(key));
      if (other) throw new InputError({ [field]: `${other.name} already has this one.` });
    }
    await tx.member.update({ where: { id }, data: { ...details, isUnconfirmed: false } });
    // An invitation that went to an earlier address must not open the place.
    if (changed.includes("email")) await tx.accessLink.deleteMany({ where: { memberId: id } });

    const changes = changed.map(
      (key) => `${FIELD_NAMES[key]} from “${access.subject[key] ?? ""}” to “${details[key] ?? ""}”`,
    );
    if (changes.length > 0) {
      await log(tx, access, `Changed ${details.name}: ${changes.join("; ")}.`, id);
    }
    if (access.subject.isUnconfirmed) await log(tx, access, `Confirmed ${details.name}.`, id);
  });
}

/** No sections means all of them. */
export async function setTaughtSections(
  actor: Actor,
  memberId: unknown,
  sections: string[],
): Promise<void> {
  const access = await enterMember(actor, memberId, "manage");
  const { id, name, role } = access.subject;
  if (role !== "ta") throw new RefusedError("Only a teaching assistant is limited to sections.");
  const taughtSections = parseInput(z.array(detail).max(1000), sections);
  const seen = taughtSections.length > 0 ? `only ${taughtSections.join(", ")}` : "every section";
  await db().$transaction(async (tx) => {
    await tx.member.update({ where: { id }, data: { taughtSections } });
    await log(tx, access, `Let ${name} see ${seen}.`, id);
  });
}
