import { z } from "zod";
import { storable } from "@/lib/service/input";

/** Above the limit on a file, so that a draft which has outgrown that is still kept. */
const MAX_DRAFT_LENGTH = 1_000_000;

export const draftText = z
  .string("Send the problem's text.")
  .max(MAX_DRAFT_LENGTH, "A draft may have at most a million characters.")
  .transform(storable);
