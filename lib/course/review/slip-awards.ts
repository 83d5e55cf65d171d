import type { Member, Override, Transaction } from "@/lib/db/client";
import { slipTitle } from "@/lib/marking";
import type { SlipCase, SlipScope } from "./slip-cases";

/** The points that a student has been given by hand for a part, even if it was 0. */
export interface Award {
  /** Such as "By Sample TA, in a reply". */
  source: string;
  /** It came from settling this slip. No other may be changed by settling it. */
  isForSlip: boolean;
}

export interface Awards {
  of: (one: SlipCase) => Award | null;
  wasSettled: (part: string, slip: string) => boolean;
}

/** A score names no override that made no difference to it, so these are read for themselves. */
export async function awardsOf(
  tx: Transaction,
  { assigned, problem }: SlipScope,
  members: Member[],
): Promise<Awards> {
  const where = { problemId: assigned.id, memberId: { in: members.map(({ id }) => id) } };
  const overrides = await tx.override.findMany({
    where,
    include: { author: { select: { name: true } } },
    orderBy: { id: "asc" },
  });
  const requests = await tx.reviewRequest.findMany({
    where,
    select: { memberId: true, part: true, replierId: true },
  });
  const latest = new Map(overrides.map((row) => [`${row.memberId} ${row.part}`, row]));
  const replies = new Set(requests.map((row) => `${row.memberId} ${row.part} ${row.replierId}`));

  /** Null if it settled this slip. */
  function otherWay(override: Override, slip: string): string | null {
    const { memberId, part, authorId } = override;
    if (override.slip === slip) return null;
    if (override.slip !== null) return `for the slip “${slipTitle(problem, override.slip)}”`;
    if (!override.isFloor) return "as an override";
    // The first release did not record the slip, so there a minimum with no reply settled one.
    return replies.has(`${memberId} ${part} ${authorId}`) ? "in a reply" : null;
  }

  return {
    of: ({ member, part, slip }): Award | null => {
      const override = latest.get(`${member.id} ${part}`);
      if (!override || override.credit === null) return null;
      const way = otherWay(override, slip);
      const source = `By ${override.author.name}, ${way ?? "for this slip"}`;
      return { source, isForSlip: way === null };
    },
    wasSettled: (part, slip) => overrides.some((row) => row.part === part && row.slip === slip),
  };
}
