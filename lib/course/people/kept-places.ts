import { db, type User } from "@/lib/db/client";
import { claimPlace } from "./claims";

/** Gives a user each place that is kept for `email`, which they have proved to be theirs. */
export async function claimKeptPlaces(user: User, email: string): Promise<void> {
  const kept = {
    email,
    userId: null,
    removedAt: null,
    course: { archivedAt: null, members: { none: { userId: user.id } } },
  };
  for (const { id } of await db().member.findMany({ where: kept, select: { id: true } })) {
    await db().$transaction(async (tx) => {
      // Deleting the link first makes this take turns with someone who is using it.
      await tx.accessLink.deleteMany({ where: { memberId: id } });
      await tx.$executeRaw`SELECT FROM "Member" WHERE id = ${id}::uuid FOR UPDATE`;
      if (await tx.member.count({ where: { id, ...kept } })) await claimPlace(tx, id, user);
    });
  }
}
