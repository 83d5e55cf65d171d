const HOUR = 60 * 60_000;
const DAY = 24 * HOUR;

const MAX_SNAPSHOTS = 200;
const MAX_BYTES = 20_000_000;
/** The latest few are kept whatever their age, so that a holiday thins nothing. */
const LATEST = 5;

export interface SnapshotSize {
  id: number;
  savedAt: Date;
  cause: string | null;
  bytes: number;
}

/**
 * The ids of the snapshots to forget, of a list that starts at the newest. One with a cause goes
 * only when the limits cannot be met without it.
 */
export function thinOut(snapshots: SnapshotSize[], now: Date): number[] {
  const older = snapshots.slice(LATEST);
  const periods = new Set<string>();
  const forgotten = older.filter((snapshot) => {
    if (snapshot.cause) return false;
    const period = periodOf(snapshot, now);
    const hasLater = periods.has(period);
    periods.add(period);
    return hasLater;
  });

  const spare = older.filter((snapshot) => !forgotten.includes(snapshot)).reverse();
  const inTurn = [...spare.filter(({ cause }) => !cause), ...spare.filter(({ cause }) => cause)];
  for (const snapshot of inTurn) {
    if (fits(snapshots.filter((other) => !forgotten.includes(other)))) break;
    forgotten.push(snapshot);
  }
  return forgotten.map(({ id }) => id);
}

/** All of the last hour stay, then one an hour for a day, one a day for a month, one a week. */
function periodOf({ id, savedAt }: SnapshotSize, now: Date): string {
  const time = savedAt.getTime();
  const age = now.getTime() - time;
  if (age < HOUR) return `snapshot ${id}`;
  if (age < DAY) return `hour ${Math.floor(time / HOUR)}`;
  if (age < 30 * DAY) return `day ${Math.floor(time / DAY)}`;
  return `week ${Math.floor(time / (7 * DAY))}`;
}

function fits(snapshots: SnapshotSize[]): boolean {
  const size = snapshots.reduce((sum, { bytes }) => sum + bytes, 0);
  return snapshots.length <= MAX_SNAPSHOTS && size <= MAX_BYTES;
}
