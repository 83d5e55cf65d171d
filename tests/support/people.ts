import { randomUUID } from "node:crypto";
import { actorOf, type Actor } from "@/lib/auth/actor";
import type { IssuedLink } from "@/lib/auth/links";
import { listPeople } from "@/lib/course/people/directory";
import { invitePeople } from "@/lib/course/people/invitations";
import { joinByCode } from "@/lib/course/people/joining";
import { acceptLink } from "@/lib/course/people/welcome";
import { importUpload, previewUpload } from "@/lib/course/roster/upload";
import { db } from "@/lib/db/client";
import { at, sampleCourse } from "./course";

export const NEWCOMER = { name: "Sample Newcomer", password: "a sample password" };

export const newAddress = () => `${randomUUID()}@sample.example`;
export const tokenOf = ({ path }: IssuedLink) => path.split("/").at(-1)!;

/** Uses a link, as someone who is signed out unless an actor is given. */
export function accept(token: string, fields = {}, actor: Actor | null = null, now = new Date()) {
  return acceptLink(actor, { ...NEWCOMER, token, ...fields }, now);
}

export async function signedInAs(email: string) {
  return actorOf(await db().user.findUniqueOrThrow({ where: { email } }), new Date());
}

/** A course on the real clock, which mail jobs go by, with the means to fill it. */
export async function openCourse(settings: Record<string, string> = {}) {
  const sample = await sampleCourse(settings);
  const { courseId } = sample;
  const instructor = at(sample.instructor, new Date());
  const { joinCode: code } = await db().course.findUniqueOrThrow({ where: { id: courseId } });
  return {
    ...sample,
    instructor,
    invite: (people: string, fields = {}) =>
      invitePeople(instructor, courseId, { people, role: "student", ...fields }),
    signUp: (email: string) => joinByCode(null, { ...NEWCOMER, code, email }, new Date()),
    join: (actor: Actor) => joinByCode(actor, { code }, new Date()),
    async load(text: string) {
      const { preview } = await previewUpload(instructor, courseId, { text });
      await importUpload(instructor, courseId, { text, decision: preview });
      return preview;
    },
    /** As the People page lists them. */
    async person(search: string) {
      return (await listPeople(instructor, courseId, { search })).students.rows[0]!;
    },
  };
}
