import { createHash } from "node:crypto";

interface Pooled {
  id: string;
  pool: string | null;
}

/** How many problems each student draws, by pool. */
export type PoolDraws = Record<string, number>;

export const POOLS = ["A", "B", "C", "D", "E", "F"] as const;

/**
 * The problems that one member gets: all that are in no pool, and a draw from each pool. Each
 * problem is ranked on its own, so taking one out of a pool changes no other pick.
 */
export function drawnFor<T extends Pooled>(memberId: string, problems: T[], draws: PoolDraws): T[] {
  const ranked = problems
    .filter(({ pool }) => pool !== null)
    .map((problem) => ({ problem, rank: rankOf(memberId, problem) }));
  return problems.filter((problem) => {
    const own = ranked.find((entry) => entry.problem === problem);
    if (!own || problem.pool === null) return true;
    const ahead = ranked.filter(
      (other) => other.problem.pool === problem.pool && other.rank < own.rank,
    );
    return ahead.length < (draws[problem.pool] ?? 1);
  });
}

function rankOf(memberId: string, { id }: Pooled): string {
  return createHash("sha256").update(`${memberId}/${id}`).digest("hex");
}
