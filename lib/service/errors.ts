/** Input that cannot be used, with a message for each field at fault. */
export class InputError extends Error {
  constructor(readonly fields: Record<string, string>) {
    super(Object.values(fields).join(" "));
  }
}

/** A request that is understood but against the rules. Its message is for the user. */
export class RefusedError extends Error {}

/** Two people changed the same fields. `theirs` has what the first one saved in each. */
export class ConflictError extends RefusedError {
  constructor(
    readonly theirs: Record<string, string>,
    message: string,
  ) {
    super(message);
  }
}

/** Also thrown for what exists but is someone else's, so that ids cannot be probed. */
export class NotFoundError extends Error {
  constructor() {
    super("That does not exist, or you do not have access to it.");
  }
}

export class SignedOutError extends Error {
  constructor() {
    super("You are signed out. Sign in again in another tab, then send this again.");
  }
}

export class TooManyRequestsError extends Error {
  constructor() {
    super("You have sent too many requests. What you typed is kept: try again in a minute.");
  }
}

export function found<T>(row: T | null | undefined): T {
  if (row === null || row === undefined) throw new NotFoundError();
  return row;
}
