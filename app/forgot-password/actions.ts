"use server";

import { publicAction } from "@/app/_server/action";
import { requestPasswordReset } from "@/lib/auth/recovery";

export const requestReset = publicAction(async (_, fields) => {
  await requestPasswordReset(fields, new Date());
  return { goTo: "/forgot-password?sent=1" };
});
