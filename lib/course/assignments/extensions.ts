import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Member, type Transaction } from "@/lib/db/client";
import { readBase } from "@/lib/service/edit";
import { ConflictError, found, InputError } from "@/lib/service/errors";
import {
  blankOr,
  checkbox,
  checkId,
  parseInput,
  typedNumber,
  type Fields,
} from "@/lib/service/input";
import { enterAssignment, type AssignmentAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { lockCourse } from "../lock";
import { log } from "../log";
import { sectionsOf, studentsOf } from "../people/members";
import { addDays, formatTime } from "../rules/course-time";
import { termsFor, type Grant } from "../rules/schedule";
import { count } from "../rules/words";
import { assignmentHeadingOf, type AssignmentHeading } from "./heading";
import { localTime } from "./settings-form";

export interface Extensions {
  course: CourseHeading;
  assignment: AssignmentHeading;
  /** Sections, then students. */
  recipients: { value: string; name: string }[];
  granted: { id: string; name: string; summary: string }[];
  /** What each recipient has, for a grant to send back as what it was based on. */
  seen: string;
}

interface Recipient {
  value: string;
  name: string;
  memberId: string | null;
  section: string | null;
  /** Whose terms it moves. A section stands for a student in it who has no extension. */
  student: Pick<Member, "id" | "section">;
}

function recipientsAmong(students: Member[]): Recipient[] {
  return [
    ...sectionsOf(students).map((section) => ({
      value: `section:${section}`,
      name: `Section ${section}`,
      memberId: null,
      section,
      student: { id: "", section },
    })),
    ...students.map((student) => ({
      value: student.id,
      name: student.name,
      memberId: student.id,
      section: null,
      student,
    })),
  ];
}

type Allowance = Pick<Grant, "dueAt" | "extraMinutes">;

const ALLOWANCES = ["dueAt", "extraMinutes"] as const;

/** Under names that tell one recipient's from another's. Nothing granted is no field. */
function fieldsOf(grant: Allowance & Pick<Recipient, "memberId" | "section">): Fields {
  const whose = grant.memberId ?? `section:${grant.section}`;
  const given = ALLOWANCES.filter((name) => grant[name]);
  return Object.fromEntries(given.map((name) => [`${name} ${whose}`, `${Number(grant[name])}`]));
}

function summaryOf(grant: Allowance, zone: string): string[] {
  const due = grant.dueAt ? [`due ${formatTime(grant.dueAt, zone)}`] : [];
  const extra = grant.extraMinutes > 0 ? [count(grant.extraMinutes, "extra minute")] : [];
  return [...due, ...extra];
}

export async function listExtensions(actor: Actor, assignmentId: unknown): Promise<Extensions> {
  const access = await enterAssignment(actor, assignmentId, "oversee");
  const rows = await db().extension.findMany({
    where: { assignmentId: access.assignment.id },
    include: { member: { select: { name: true } } },
    orderBy: [{ section: "asc" }, { member: { name: "asc" } }],
  });
  return {
    course: headingOf(access),
    assignment: assignmentHeadingOf(access),
    recipients: recipientsAmong(await studentsOf(access)).map(({ value, name }) => ({
      value,
      name,
    })),
    granted: rows.map((row) => ({
      id: row.id,
      name: row.member?.name ?? `Section ${row.section}`,
      summary: summaryOf(row, access.course.timeZone).join(", "),
    })),
    seen: JSON.stringify(Object.assign({}, ...rows.map(fieldsOf))),
  };
}

interface Request {
  recipient: string;
  dueAt: Date | null;
  extraMinutes: number;
  sitAgain: boolean;
}

function readRequest({ assignment, course }: AssignmentAccess, input: unknown): Request {
  const schema = z.object({
    recipient: z.string("Choose a student or a section."),
    days: blankOr(typedNumber({ min: 1, max: 365, whole: true })),
    dueAt: blankOr(localTime(course.timeZone)),
    extraMinutes: blankOr(typedNumber({ min: 1, max: 1440, whole: true })),
    sitAgain: checkbox,
  });
  const { days, recipient, ...typed } = parseInput(schema, input);
  if (days && typed.dueAt) throw new InputError({ dueAt: "Give days or a time, and not both." });
  const dueAt = days ? addDays(assignment.dueAt, days, course.timeZone) : typed.dueAt;
  const extraMinutes = assignment.kind === "exam" ? (typed.extraMinutes ?? 0) : 0;
  const sitAgain = assignment.kind === "exam" && typed.sitAgain;

  if (dueAt && dueAt <= assignment.dueAt) {
    throw new InputError({ dueAt: "An extension must be later than the class's due time." });
  }
  if (!dueAt && extraMinutes === 0 && !sitAgain) {
    throw new InputError({ days: "Say how much longer they get." });
  }
  return { recipient, dueAt, extraMinutes, sitAgain };
}

/** What a grant did. A new sitting alone is not listed among the extensions. */
export interface Granting {
  name: string;
  givesLonger: boolean;
  sitAgain: boolean;
}

/** What is left blank stays as it was, so a later day never takes away extra time. */
export async function grantExtension(
  actor: Actor,
  assignmentId: unknown,
  input: Fields,
): Promise<Granting> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  const { assignment, course } = access;
  const { recipient: value, sitAgain, ...asked } = readRequest(access, input);
  const recipient = recipientsAmong(await studentsOf(access)).find((one) => one.value === value);
  if (!recipient) throw new InputError({ recipient: "Choose a student or a section." });

  const { memberId, section, name } = recipient;
  const whose = { assignmentId: assignment.id, memberId, section };
  await db().$transaction(async (tx) => {
    await lockCourse(tx, course.id);
    const earlier = await tx.extension.findFirst({ where: whose });
    if (earlier && replacesUnseen(fieldsOf(earlier), fieldsOf({ ...whose, ...asked }), input)) {
      const [theirs, yours] = [earlier, asked].map((one) =>
        summaryOf(one, course.timeZone).join(", "),
      );
      throw new ConflictError(
        {},
        `Nothing was granted: someone else has just given ${name} an extension. Theirs: ${theirs}. Yours: ${yours}. Grant it again to replace theirs.`,
      );
    }
    const grant = {
      dueAt: asked.dueAt ?? earlier?.dueAt ?? null,
      extraMinutes: asked.extraMinutes || (earlier?.extraMinutes ?? 0),
    };
    const gets = summaryOf(grant, course.timeZone);
    await tx.extension.deleteMany({ where: whose });
    if (gets.length > 0) await tx.extension.create({ data: { ...whose, ...grant } });
    if (sitAgain) {
      await resetSittings(tx, access, recipient);
      gets.push("a new sitting");
    }
    const summary = `Gave ${name} an extension on ${assignment.title}: ${gets.join(", ")}.`;
    await log(tx, access, summary, memberId);
  });
  return { name, givesLonger: asked.dueAt !== null || asked.extraMinutes > 0, sitAgain };
}

function replacesUnseen(current: Fields, asked: Fields, input: Fields): boolean {
  const seen = readBase(input.seen);
  if (!seen) return false;
  return Object.entries(current).some(
    ([name, now]) => name in asked && now !== asked[name] && now !== seen[name],
  );
}

async function resetSittings(
  tx: Transaction,
  { assignment, course, now }: AssignmentAccess,
  { memberId, section, student }: Recipient,
): Promise<void> {
  const assignmentId = assignment.id;
  const grants = await tx.extension.findMany({ where: { assignmentId } });
  const { closesAt } = termsFor(student, assignment, grants, course.timeZone);
  if (closesAt < now) {
    const closed = formatTime(closesAt, course.timeZone);
    throw new InputError({
      days: `For them the exam would have closed on ${closed}. Give longer.`,
    });
  }
  const member = memberId ? { id: memberId } : { section };
  await tx.sitting.deleteMany({ where: { assignmentId, member } });
}

export async function withdrawExtension(actor: Actor, extensionId: unknown): Promise<void> {
  const { id, assignmentId, member, memberId, section } = found(
    await db().extension.findUnique({
      where: { id: checkId(extensionId) },
      include: { member: true },
    }),
  );
  const access = await enterAssignment(actor, assignmentId, "manage");
  const name = member?.name ?? `section ${section}`;
  await db().$transaction(async (tx) => {
    await tx.extension.deleteMany({ where: { id } });
    await log(
      tx,
      access,
      `Withdrew the extension of ${name} on ${access.assignment.title}.`,
      memberId,
    );
  });
}
