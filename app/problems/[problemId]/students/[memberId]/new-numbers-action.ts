"use server";

import { action } from "@/app/_server/action";
import * as numbers from "@/lib/course/work/new-numbers";

export const giveNewNumbers = action(async (actor, fields) => {
  await numbers.giveNewNumbers(actor, fields.problemId, fields.memberId, fields);
  return { message: "They have new numbers." };
});
