import { DateTime, IANAZone } from "luxon";

// The value of an <input type="datetime-local">.
const LOCAL_FORMAT = "yyyy-MM-dd'T'HH:mm";

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

export type LocalTimeReading = { instant: Date } | { fault: string };

/** A time that the clocks repeat is read as the later one, which never shortens a deadline. */
export function readLocalTime(text: string, zone: string): LocalTimeReading {
  const time = DateTime.fromFormat(text, LOCAL_FORMAT, { zone });
  if (!time.isValid) return { fault: "Enter a date and a time." };
  if (time.year < 2000 || time.year > 2100) return { fault: "Enter a year from 2000 to 2100." };
  if (time.toFormat(LOCAL_FORMAT) !== text) {
    return { fault: `The clocks skip this time in ${zone}. Choose another.` };
  }
  const instants = time.getPossibleOffsets().map((candidate) => candidate.toMillis());
  return { instant: new Date(Math.max(...instants)) };
}

export function writeLocalTime(instant: Date, zone: string): string {
  return DateTime.fromJSDate(instant, { zone }).toFormat(LOCAL_FORMAT);
}

/** The last instant that is still printed as this time: 23:59:59.999 for 23:59. */
export function endOfMinute(instant: Date): Date {
  return new Date((Math.floor(instant.getTime() / 60_000) + 1) * 60_000 - 1);
}

/** Calendar days: the time of day stays the same across a clock change. */
export function addDays(instant: Date, days: number, zone: string): Date {
  return DateTime.fromJSDate(instant, { zone }).plus({ days }).toJSDate();
}

/** How many calendar days, or parts of one, lie between two instants. */
export function daysBegun(from: Date, to: Date, zone: string): number {
  const start = DateTime.fromJSDate(from, { zone });
  return Math.ceil(DateTime.fromJSDate(to, { zone }).diff(start, "days").days);
}

/** The given time of day, a number of calendar days after an instant. */
export function daysLater(instant: Date, days: number, clock: string, zone: string): Date {
  const day = DateTime.fromJSDate(instant, { zone }).plus({ days }).toISODate();
  return DateTime.fromISO(`${day}T${clock}`, { zone }).toJSDate();
}

const MAX_REMEMBERED = 5000;
// Naming a zone's offset is slow, and a whole class reads the same few minutes.
const formatted = new Map<string, string>();

/** "Fri 8 Jan 2027, 23:59 CST" */
export function formatTime(instant: Date, zone: string): string {
  const key = `${Math.floor(instant.getTime() / 60_000)} ${zone}`;
  let text = formatted.get(key);
  if (text === undefined) {
    const time = DateTime.fromJSDate(instant, { zone }).setLocale("en-US");
    text = time.toFormat("ccc d LLL yyyy, HH:mm ZZZZ");
    if (formatted.size >= MAX_REMEMBERED) formatted.clear();
    formatted.set(key, text);
  }
  return text;
}

/** "in 3 days", "2 hours ago" */
export function formatRelative(instant: Date, now: Date): string {
  if (Math.abs(instant.getTime() - now.getTime()) < 60_000) {
    return instant > now ? "in under a minute" : "just now";
  }
  const base = DateTime.fromJSDate(now);
  return DateTime.fromJSDate(instant).toRelative({ base, locale: "en" }) ?? "";
}
