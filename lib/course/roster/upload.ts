import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { boundedList } from "@/lib/lms/bounded-list";
import type { Roster } from "@/lib/lms/roster";
import { FIELD_NAMES, MAX_COLUMNS, type Field } from "@/lib/lms/roster/person";
import { readUploadedRoster } from "@/lib/lms/uploads";
import { InputError } from "@/lib/service/errors";
import { blankOr, emailAddress, parseInput } from "@/lib/service/input";
import { enterCourse } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import type { ClassList } from "./compare";
import { applyRoster, previewRoster, type RosterOutcome, type RosterPreview } from "./import";

const mailDomain = z
  .string()
  .transform((text) => text.trim().toLowerCase().replace(/^@/, ""))
  .refine(
    (domain) => emailAddress.safeParse(`name@${domain}`).success,
    "Enter what follows the @, such as example.edu.",
  );

const uploadSchema = z.object({
  /** A file's bytes, in base64. Without it, `text` is read. */
  file: z.string().optional(),
  text: z.string().default(""),
  encoding: blankOr(z.string().max(40)),
  fields: boundedList(z.enum(Object.keys(FIELD_NAMES) as Field[]).nullable(), MAX_COLUMNS)
    .superRefine((fields, context) => {
      const index = fields.findIndex((field, at) => field && fields.indexOf(field) < at);
      const message = "An earlier column holds this too. Choose one of them.";
      if (index >= 0) context.addIssue({ code: "custom", path: [index], message });
    })
    .optional(),
  /** Makes an address from the username of whoever has none. */
  domain: blankOr(mailDomain),
  decision: z.unknown().optional(),
});

export type RosterUpload = Partial<z.input<typeof uploadSchema>>;

export interface UploadPreview extends Omit<Roster, "people"> {
  students: number;
  /** How many have a username in place of an address, before a domain is added. */
  usernamesAlone: number;
  preview: RosterPreview;
}

export async function rosterPage(actor: Actor, courseId: unknown): Promise<CourseHeading> {
  return headingOf(await enterCourse(actor, courseId, "oversee"));
}

export async function previewUpload(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<UploadPreview> {
  const access = await enterCourse(actor, courseId, "manage");
  const { roster, list } = await read(actor, input);
  const { people, ...reading } = roster;
  return {
    ...reading,
    students: people.length,
    usernamesAlone: people.filter(({ email, username }) => username && !email).length,
    preview: await previewRoster(access, list),
  };
}

/** Takes the same upload again with a `decision`, so that nothing is kept between the two. */
export async function importUpload(
  actor: Actor,
  courseId: unknown,
  input: unknown,
): Promise<RosterOutcome> {
  const access = await enterCourse(actor, courseId, "manage");
  const { list, decision } = await read(actor, input);
  return applyRoster(access, list, decision);
}

async function read(
  actor: Actor,
  input: unknown,
): Promise<{ roster: Roster; list: ClassList; decision: unknown }> {
  const { file, text, encoding, fields, domain, decision } = parseInput(uploadSchema, input);
  if (file === undefined && text.trim() === "") {
    throw new InputError({ text: "Choose a file, or paste a list." });
  }
  const source = file === undefined ? text : Buffer.from(file, "base64");
  const roster = await readUploadedRoster(actor.id, source, {
    encoding: encoding ?? undefined,
    fields,
  });
  const people = roster.people.map((person) => {
    if (person.email || !person.username || !domain) return person;
    return {
      ...person,
      email: emailAddress.safeParse(`${person.username}@${domain}`).data ?? null,
    };
  });
  const unread = roster.omitted.flatMap(({ person, omission }) => (omission.isFault ? person : []));
  return { roster, list: { people, unread }, decision };
}
