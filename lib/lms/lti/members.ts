import { z } from "zod";
import type { LtiPlatform, Role } from "@/lib/db/client";
import { boundedList } from "../bounded-list";
import { lmsIdentifier, lmsText, nameOf, personFields, roleOf } from "./person";
import { MAX_ENTRIES, readPages } from "./services";
import { SCOPES } from "./tool";

export interface LmsMember {
  subject: string;
  role: Role | null;
  name: string | null;
  email: string | null;
  username: string | null;
  studentId: string | null;
}

const MAX_ROLES = 100;

const memberSchema = z.object({
  ...personFields,
  user_id: lmsIdentifier,
  roles: boundedList(z.string(), MAX_ROLES),
  status: z.string().nullish(),
  lis_person_sourcedid: lmsText,
  // Moodle alone sends it.
  ext_user_username: lmsText,
});

/** Everyone who is active in one of the LMS's courses. */
export async function readMembers(platform: LtiPlatform, url: string): Promise<LmsMember[]> {
  const members = await readPages(platform, url, {
    scope: SCOPES.roster,
    mediaType: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
    schema: z
      .object({ members: boundedList(memberSchema, MAX_ENTRIES) })
      .transform((page) => page.members),
    what: "the roster",
  });
  return members
    .filter(({ status }) => (status ?? "Active") === "Active")
    .map((member) => ({
      subject: member.user_id,
      role: roleOf(member.roles),
      name: nameOf(member),
      email: member.email,
      username: member.ext_user_username,
      studentId: member.lis_person_sourcedid,
    }));
}
