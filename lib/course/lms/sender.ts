import { db, type LtiPlatform, type LtiScore } from "@/lib/db/client";
import { postScore, type Delivery } from "@/lib/lms/lti/grades";
import { leaseCells, storeCells, type Column } from "./cells";
import { marksIn, type Mark } from "./marks";

// One LMS's backlog holds up another's scores for no longer than this.
const ROUND_MS = 20_000;
const FIRST_WAIT_SECONDS = 10;
const LONGEST_WAIT_SECONDS = 600;
// Three days or more, at the longest wait.
const MAX_FAILURES = 440;

const SET_ASIDE = "The assignment is unpublished, or this is no longer a student of the course.";

/** Sends what is due to each LMS, one score at a time, since Canvas throttles parallel requests. */
export async function sendScores(stopping: AbortSignal): Promise<void> {
  const round = AbortSignal.timeout(ROUND_MS);
  const isOver = (): boolean => round.aborted || stopping.aborted;
  const platforms = await db().ltiPlatform.findMany();
  await Promise.all(platforms.map((platform) => sendTo(platform, isOver)));
}

async function sendTo(platform: LtiPlatform, isOver: () => boolean): Promise<void> {
  const { isEnabled, pausedUntil } = platform;
  let maySend = isEnabled && !(pausedUntil && pausedUntil > new Date());
  while (!isOver()) {
    // While nothing may be sent, cells are still looked at, so that staff see which are waiting.
    const batch = await leaseCells(platform.id, { maySend, now: new Date() });
    if (!batch) return;
    const unsent: LtiScore[] = [];
    for (const { cell, mark } of await findOutdated(batch.column, batch.cells)) {
      if (maySend && !isOver()) maySend = await send(platform, batch.column, cell, mark);
      else unsent.push({ ...cell, leasedUntil: null });
    }
    await storeCells(unsent);
  }
}

function textOf({ points }: Mark): string | null {
  return points && `${points.given} / ${points.maximum}`;
}

/** Marks the outdated cells as waiting, and lets the others go. */
async function findOutdated(
  column: Column,
  cells: LtiScore[],
): Promise<{ cell: LtiScore; mark: Mark }[]> {
  const memberIds = cells.map(({ memberId }) => memberId);
  const marks = await marksIn(column, memberIds, new Date());
  const outdated: { cell: LtiScore; mark: Mark }[] = [];
  const settled: LtiScore[] = [];
  for (const cell of cells) {
    const mark = marks.get(cell.memberId);
    if (mark && isOutdated(cell, mark))
      outdated.push({ cell: { ...cell, state: "waiting" }, mark });
    else settled.push({ ...cell, ...restOf(cell, mark), leasedUntil: null });
  }
  await storeCells([...settled, ...outdated.map(({ cell }) => cell)]);
  return outdated;
}

function isOutdated(cell: LtiScore, mark: Mark): boolean {
  // A grade that was typed into the LMS is never blanked by a cell that has had no score from here.
  if (!mark.points && !cell.offeredAt) return false;
  return cell.state === "waiting" || textOf(mark) !== cell.offered;
}

function restOf(cell: LtiScore, mark: Mark | undefined): Partial<LtiScore> {
  const dueAt = mark?.changesAt ?? null;
  if (cell.state !== "waiting") return { dueAt };
  return mark ? { dueAt, state: "held", reason: null } : { dueAt, reason: SET_ASIDE };
}

/** Says whether the LMS may be sent another. */
async function send(
  platform: LtiPlatform,
  column: Column,
  cell: LtiScore,
  mark: Mark,
): Promise<boolean> {
  // Moodle counts whole seconds, and takes only a later time than the last.
  const timestamp = new Date(Math.max(Date.now(), (cell.offeredAt?.getTime() ?? 0) + 1000));
  const delivery = await postScore(platform, column.url, { ...mark, timestamp });
  const offer = { offered: textOf(mark), offeredAt: timestamp, leasedUntil: null };
  await storeCells([{ ...cell, ...offer, ...outcomeOf(delivery, cell, mark) }]);

  if (delivery.outcome !== "failed" || delivery.pauseSeconds === 0) return true;
  const data = { pausedUntil: inSeconds(delivery.pauseSeconds) };
  await db().ltiPlatform.updateMany({ where: { id: platform.id }, data });
  return false;
}

function outcomeOf(delivery: Delivery, { failures }: LtiScore, mark: Mark): Partial<LtiScore> {
  const done = { failures: 0, dueAt: mark.changesAt };
  if (delivery.outcome === "sent") return { ...done, state: "sent", reason: null };
  const { outcome, reason } = delivery;
  if (outcome === "refused" || failures >= MAX_FAILURES) {
    return { ...done, state: "refused", reason };
  }
  const wait = Math.min(FIRST_WAIT_SECONDS * 2 ** failures, LONGEST_WAIT_SECONDS);
  return { failures: failures + 1, dueAt: inSeconds(wait), reason };
}

function inSeconds(seconds: number): Date {
  return new Date(Date.now() + seconds * 1000);
}
