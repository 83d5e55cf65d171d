"use server";

import { action } from "@/app/_server/action";
import * as invitations from "@/lib/course/people/invitations";
import * as members from "@/lib/course/people/members";

export const invitePeople = action(async (actor, fields) => {
  const { links, skipped } = await invitations.invitePeople(actor, fields.courseId, fields);
  const note = skipped.length > 0 ? ` Already listed: ${skipped.join(", ")}.` : "";
  return { links, message: `Added ${links.length}.${note}` };
});

export const renewInvitation = action(async (actor, { memberId }) => ({
  links: [await invitations.renewInvitation(actor, memberId)],
}));

export const setJoiningByCode = action((actor, { courseId, joining }) =>
  members.setJoiningByCode(actor, courseId, joining === "on"),
);

export const changeRole = action(async (actor, fields) => {
  await members.changeRole(actor, fields.memberId, fields);
  return { message: "Saved." };
});

export const removeMember = action((actor, { memberId }) => members.removeMember(actor, memberId));

export const restoreMember = action((actor, { memberId }) =>
  members.restoreMember(actor, memberId),
);
