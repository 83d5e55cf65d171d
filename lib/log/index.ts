import { format } from "node:util";
import { pino } from "pino";
import { describeError, scrub } from "./scrub";

const LEVELS = ["info", "warn", "error", "silent"];

export function readLogLevel(text: string | undefined): string {
  if (!text) return "warn";
  if (LEVELS.includes(text)) return text;
  throw new Error(`HOOKWORK_LOG must be one of ${LEVELS.join(", ")}, not "${text}".`);
}

/**
 * Writes JSON lines to standard error, which leaves standard output to what a person reads.
 * Pass an error as `err`: `logger.error({ err }, "What failed")`.
 */
export const logger = pino(
  {
    level: readLogLevel(process.env.HOOKWORK_LOG),
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError, msg: (message) => scrub(String(message)) },
  },
  process.stderr,
);

/** Next and next-auth report to the console, with whatever an error holds. */
export function captureConsole(): void {
  for (const method of ["log", "info", "warn", "error"] as const) {
    const level = method === "log" ? "info" : method;
    console[method] = (...values: unknown[]): void => {
      const err = values.find((value) => value instanceof Error);
      const words = values.filter((value) => typeof value === "string");
      logger[level]({ err }, format(...words).trim());
    };
  }
}
