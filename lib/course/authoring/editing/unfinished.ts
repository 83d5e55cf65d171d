import type { Fault } from "@/lib/problem";

const UNFINISHED = /^(This is (empty|missing)|The formula is empty|Add a given|Ask for at least)/;

/** Whether it is only something that the author has yet to write. */
export function isUnfinished({ message }: Fault): boolean {
  return UNFINISHED.test(message);
}
