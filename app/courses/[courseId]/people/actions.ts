"use server";

import { action } from "@/app/_server/action";
import * as details from "@/lib/course/people/details";
import * as invitations from "@/lib/course/people/invitations";
import * as members from "@/lib/course/people/members";
import { count } from "@/lib/course/rules/words";

function mailNote({ mailed }: invitations.Invitations): string {
  return mailed > 0 ? `Mailing ${count(mailed, "invitation")}.` : "";
}

export const invitePeople = action(async (actor, fields) => {
  const { skipped, ...made } = await invitations.invitePeople(actor, fields.courseId, fields);
  const note = skipped.length > 0 ? ` Already listed: ${skipped.join(", ")}.` : "";
  return { links: made.links, message: (mailNote(made) || `Added ${made.links.length}.`) + note };
});

export const inviteWaiting = action(async (actor, fields) => {
  const made = await invitations.inviteWaiting(actor, fields.courseId, fields);
  return { links: made.links, message: mailNote(made) };
});

export const renewInvitation = action(async (actor, fields) => {
  const made = await invitations.renewInvitation(actor, fields.memberId, fields);
  return { links: made.links, message: mailNote(made) };
});

export const setJoiningByCode = action((actor, { courseId, joining, seen }) =>
  members.setJoiningByCode(actor, courseId, joining === "on", seen),
);

export const updateDetails = action(async (actor, fields) => {
  await details.updateDetails(actor, fields.memberId, fields);
  return { message: "Saved." };
});

export const setTaughtSections = action(async (actor, fields) => {
  const sections = details.tickedSections(fields);
  await details.setTaughtSections(actor, fields.memberId, sections, fields.base);
  return { message: "Saved." };
});

export const changeRole = action(async (actor, fields) => {
  await members.changeRole(actor, fields.memberId, fields);
  return { message: "Saved." };
});

export const freePlace = action((actor, { memberId }) => members.freePlace(actor, memberId));

export const removeMember = action((actor, { memberId }) => members.removeMember(actor, memberId));

export const restoreMember = action((actor, { memberId }) =>
  members.restoreMember(actor, memberId),
);
