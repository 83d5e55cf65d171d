"use server";

import { action } from "@/app/_server/action";
import { changePassword } from "@/lib/auth/accounts";

export const savePassword = action(async (actor, fields) => {
  await changePassword(actor, fields);
  return { goTo: "/account?changed=password" };
});
