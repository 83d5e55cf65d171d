import type { Member, Override, Transaction } from "@/lib/db/client";
import { roundsOfMembers, type Round } from "../work/stored-work";
import { lockWork } from "../work/turns";

/** Members whose answers are held in memory at once. They take a few hundredths of a second. */
export const MEMBERS_PER_BATCH = 50;

/** All of one member's work on one problem, oldest first. */
export interface MemberWork {
  member: Member;
  /** Trials too. */
  rounds: Round[];
  overrides: Override[];
}

/** Takes the same few queries however many members there are. Leaves out those with no work. */
export async function workOfMembers(
  tx: Transaction,
  problemId: string,
  members: Member[],
): Promise<MemberWork[]> {
  const ids = members.map(({ id }) => id);
  const where = { problemId, memberId: { in: ids } };
  const work = new Map<string, MemberWork>(
    members.map((member) => [member.id, { member, rounds: [], overrides: [] }]),
  );
  for (const round of await roundsOfMembers(tx, problemId, ids)) {
    work.get(round.variant.memberId)?.rounds.push(round);
  }
  for (const override of await tx.override.findMany({ where, orderBy: { id: "asc" } })) {
    work.get(override.memberId)?.overrides.push(override);
  }
  return [...work.values()].filter(({ rounds, overrides }) => rounds.length + overrides.length > 0);
}

export function countedRounds(rounds: Round[]): Round[] {
  return rounds.filter(({ variant }) => !variant.isTrial);
}

export function lockMembers(tx: Transaction, members: Member[]): Promise<void> {
  return lockWork(tx, ...members.map(({ id }) => id));
}
