import { logger } from "@/lib/log";
import { outageBehind } from "@/lib/server/health";
import {
  ConflictError,
  InputError,
  NotFoundError,
  RefusedError,
  SignedOutError,
  TooManyRequestsError,
} from "@/lib/service/errors";
import type { Failure } from "../_components/form/result";

/** What a user may be told of an error. Anything unforeseen is logged and not shown. */
export function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return failure(422, error.message, error.fields);
  if (error instanceof ConflictError) {
    return { ...failure(409, error.message), theirs: error.theirs };
  }
  if (error instanceof RefusedError) return failure(409, error.message);
  if (error instanceof NotFoundError) return failure(404, error.message);
  if (error instanceof SignedOutError) return failure(401, error.message);
  if (error instanceof TooManyRequestsError) return failure(429, error.message);
  logger.error({ err: error }, "A request failed.");
  const outage = outageBehind(error);
  if (outage) return failure(outage.status, outage.message);
  return failure(500, "The server could not do that. What you typed is still here: try again.");
}

export function failure(status: number, message: string, fields: Failure["fields"] = {}): Failure {
  return { ok: false, status, message, fields };
}
