import { z } from "zod";

/** Checks the length first, since a million bad entries would each be given a message. */
export function boundedList<T>(entry: z.ZodType<T>, most: number): z.ZodType<T[], unknown[]> {
  return z.array(z.unknown()).max(most).pipe(z.array(entry));
}
