"use server";

import { action } from "@/app/_server/action";
import * as administration from "@/lib/auth/administration";
import * as singleSignOn from "@/lib/auth/oidc/administration";

export const inviteTeacher = action(async (actor, fields) => {
  const link = await administration.inviteTeacher(actor, fields);
  return link ? { links: [link] } : { message: "It is on its way." };
});

export const withdrawTeacherInvitation = action(administration.withdrawTeacherInvitation);

export const revokeTeacher = action((actor, { userId }) =>
  administration.revokeTeacher(actor, userId),
);

export const setAdministrator = action((actor, { userId, admin }) =>
  administration.setAdministrator(actor, userId, admin === "on"),
);

export const sendTestMail = action(async (actor) => {
  await administration.sendTestMail(actor);
  return { message: `Sent to ${actor.email}.` };
});

export const issuePasswordReset = action(async (actor, fields) => ({
  links: [await administration.issuePasswordReset(actor, fields)],
}));

export const disconnectAccount = action(async (actor, fields) => {
  await singleSignOn.disconnectAccount(actor, fields);
  return { message: "Disconnected, and signed out everywhere." };
});
