import type { IssuedLink } from "@/lib/auth/links";
import type { Fields } from "@/lib/service/input";
import type { CopyableProps } from "./copyable";

export interface Success {
  ok: true;
  message?: string;
  goTo?: string;
  links?: IssuedLink[];
  /** Shown once, to be carried to another system. */
  issued?: CopyableProps;
  /** The fields that were not stored, and so stay as unsaved changes. */
  unsaved?: string[];
  /** What is left to do, where there is more than one place to go. */
  next?: { note: string; steps: { href: string; text: string }[] };
}

export interface Failure {
  ok: false;
  /** The HTTP status that fits. */
  status: number;
  message: string;
  fields: Fields;
  /** What someone else has saved in the fields that the user changed too. */
  theirs?: Fields;
}

export type FormResult = Success | Failure;

export type FormAction = (fields: Fields) => Promise<FormResult>;

export const UNREACHABLE: Failure = {
  ok: false,
  status: 503,
  message: "The server could not be reached. What you typed is still here: try again.",
  fields: {},
};
