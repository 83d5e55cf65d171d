import { RefusedError } from "@/lib/service/errors";

/** A request from an LMS that cannot be believed or used. */
export class LaunchError extends RefusedError {}

/** The LMS could not be asked, or its answer could not be used. */
export class PlatformError extends RefusedError {}

/** Text from an LMS, cut to fit in a message. */
export function quoted(text: string): string {
  const line = text.replace(/[\s\p{Cc}\p{Surrogate}]+/gu, " ").trim();
  return `“${[...line].slice(0, 200).join("")}”`;
}
