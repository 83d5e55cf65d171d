// A deadline is an instant on the server's clock, which the device's may be far from. Every reply
// says when its request arrived, and the time is counted on from the best such reading.

const TIME_HEADER = "x-hookwork-time";
const DRIFT_MS = 1000;

interface Reading {
  server: number;
  /** The device's two clocks at that instant. */
  steady: number;
  wall: number;
}

let reading: Reading | null = null;
let isMeasured = false;

/** In milliseconds. It errs on the late side, by the time that a request takes to arrive. */
export function serverNow(): number {
  if (!reading) return Date.now();
  // The steady clock stops while a device sleeps, and the wall clock can be set back.
  return reading.server + Math.max(performance.now() - reading.steady, Date.now() - reading.wall);
}

/** Serves until the first reply: the page's own time, as of when it was asked for. */
export function notePageTime(server: number): void {
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  reading ??= readingAt(server, page?.requestStart ?? performance.now());
}

/** `sentAt` is by `performance.now()`. */
export function noteServerTime({ headers }: Response, sentAt: number): void {
  const server = Number(headers.get(TIME_HEADER));
  if (!server) return;
  const latest = server + performance.now() - sentAt;
  const isBorneOut = server <= serverNow() && serverNow() <= latest;
  if (!reading || !isBorneOut || hasDrifted()) reading = readingAt(server, sentAt);
  isMeasured = true;
}

/** No reply has given the time yet, or the device has since slept or had its clock set. */
export function isClockInDoubt(): boolean {
  return !isMeasured || hasDrifted();
}

function hasDrifted(): boolean {
  if (!reading) return false;
  return Math.abs(performance.now() - reading.steady - (Date.now() - reading.wall)) > DRIFT_MS;
}

function readingAt(server: number, steady: number): Reading {
  return { server, steady, wall: Date.now() - (performance.now() - steady) };
}
