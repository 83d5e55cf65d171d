import { Prisma, type User } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";

/** The signed-in person behind a request. */
export interface Actor {
  id: string;
  name: string;
  email: string;
  isAdmin: boolean;
  canTeach: boolean;
  /** The LMS that signed them in, if one did. It vouches for them in its own courses alone. */
  platformId: string | null;
  /** When the request had arrived, by the server's clock. Every deadline is judged against it. */
  now: Date;
}

export function actorOf(user: User, now: Date, platformId: string | null = null): Actor {
  const { id, name, email, isAdmin, canTeach } = user;
  const rights = platformId ? { isAdmin: false, canTeach: false } : { isAdmin, canTeach };
  return { id, name, email, ...rights, platformId, now };
}

/** The places in courses that the actor may use. Every query for their own places includes this. */
export function placesOf({ id, platformId }: Actor): Prisma.MemberWhereInput {
  return { userId: id, removedAt: null, ...(platformId && { course: { platformId } }) };
}

/** `placesOf` for a statement that joins a member `m` to its course `c`. */
export function placesOfInSql({ id, platformId }: Actor): Prisma.Sql {
  return Prisma.sql`m."userId" = ${id}::uuid AND m."removedAt" IS NULL
    AND (${platformId}::uuid IS NULL OR c."platformId" = ${platformId}::uuid)`;
}

/** For what changes the account itself, or reaches beyond the LMS's courses. */
export function requireOwnSignIn(actor: Actor | null): void {
  if (actor?.platformId) {
    throw new RefusedError(
      "You came in through your LMS, which opens only its own courses. Sign out first to do this.",
    );
  }
}
