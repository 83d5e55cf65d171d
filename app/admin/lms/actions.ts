"use server";

import { action } from "@/app/_server/action";
import * as registration from "@/lib/lms/lti/dynamic-registration";
import * as platforms from "@/lib/lms/lti/platforms";

const LIST = "/admin/lms";

export const inviteLms = action(async (actor, fields) => ({
  issued: {
    label: "Registration address",
    value: await registration.inviteLms(actor, fields),
    note: "Paste it into the LMS’s dynamic registration. It works once, within 7 days, and is shown only now.",
  },
}));

export const registerPlatform = action(async (actor, fields) => {
  await platforms.registerPlatform(actor, fields);
  return { goTo: LIST };
});

export const updatePlatform = action(async (actor, fields) => {
  await platforms.updatePlatform(actor, fields.platformId, fields);
  return { message: "Saved." };
});

export const switchPlatform = action((actor, { platformId, to }) =>
  platforms.switchPlatform(actor, platformId, to === "on"),
);

export const removePlatform = action(async (actor, { platformId }) => {
  await platforms.removePlatform(actor, platformId);
  return { goTo: LIST };
});

export const rotateKeys = action(async (actor, { replace }) => {
  await platforms.rotateKeys(actor, { replaceAll: replace === "all" });
  return { message: "Done." };
});
