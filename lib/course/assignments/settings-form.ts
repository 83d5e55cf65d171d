import { z } from "zod";
import type { Assignment } from "@/lib/db/client";
import { InputError } from "@/lib/service/errors";
import {
  blankOr,
  checkbox,
  optionalText,
  parseInput,
  requiredText,
  typedNumber,
  type Fields,
} from "@/lib/service/input";
import { daysLater, formatTime, readLocalTime, writeLocalTime } from "../rules/course-time";

export type AssignmentSettings = Omit<Assignment, "id" | "courseId" | "publishedAt">;

function localTime(zone: string): z.ZodType<Date> {
  return z.string("Enter a date and a time.").transform((text, context) => {
    const reading = readLocalTime(text, zone);
    if ("instant" in reading) return reading.instant;
    context.addIssue(reading.fault);
    return z.NEVER;
  });
}

/** Times are typed in the course's zone, wherever the instructor is. */
export function readSettings(input: unknown, zone: string): AssignmentSettings {
  const schema = z.object({
    title: requiredText("Give the assignment a title.", 120),
    instructions: optionalText(10_000),
    opensAt: localTime(zone),
    dueAt: localTime(zone),
    solutions: z.enum(["after_due", "when_finished", "at_time", "never"], "Choose one."),
    solutionsAt: blankOr(localTime(zone)),
    units: blankOr(z.enum(["si", "us"], "Choose a system of units.")),
    printUnits: checkbox,
    carriedPercent: typedNumber({ min: 0, max: 100, whole: true }).default(100),
  });
  const settings = parseInput(schema, input);

  if (settings.dueAt <= settings.opensAt) {
    throw new InputError({ dueAt: "The due time must be after the opening time." });
  }
  if (settings.solutions !== "at_time") return { ...settings, solutionsAt: null };
  if (!settings.solutionsAt) {
    throw new InputError({ solutionsAt: "Enter when the solutions show." });
  }
  if (settings.solutionsAt < settings.dueAt) {
    throw new InputError({ solutionsAt: "Solutions cannot show before the due time." });
  }
  return settings;
}

export function settingsFields(settings: AssignmentSettings, zone: string): Fields {
  return {
    title: settings.title,
    instructions: settings.instructions,
    opensAt: writeLocalTime(settings.opensAt, zone),
    dueAt: writeLocalTime(settings.dueAt, zone),
    solutions: settings.solutions,
    solutionsAt: settings.solutionsAt ? writeLocalTime(settings.solutionsAt, zone) : "",
    units: settings.units ?? "",
    printUnits: settings.printUnits ? "on" : "",
    carriedPercent: String(settings.carriedPercent),
  };
}

export function defaultSettings(now: Date, zone: string): AssignmentSettings {
  return {
    title: "",
    instructions: "",
    opensAt: daysLater(now, 0, "00:00", zone),
    dueAt: daysLater(now, 7, "23:59", zone),
    solutions: "after_due",
    solutionsAt: null,
    units: null,
    printUnits: false,
    carriedPercent: 100,
  };
}

/** Completes "Solutions show …". */
export function describeRelease(settings: AssignmentSettings, zone: string): string {
  if (settings.solutionsAt) return `on ${formatTime(settings.solutionsAt, zone)}`;
  if (settings.solutions === "never") return "only to staff";
  if (settings.solutions === "after_due") return "after the due time";
  return "when a problem is finished, or after the due time";
}

export function describeSettings(
  settings: AssignmentSettings,
  zone: string,
): Record<string, string> {
  return {
    title: settings.title,
    instructions: settings.instructions,
    "opening time": formatTime(settings.opensAt, zone),
    "due time": formatTime(settings.dueAt, zone),
    solutions: describeRelease(settings, zone),
    units: settings.units?.toUpperCase() ?? "the course's",
    "units beside the boxes": settings.printUnits ? "yes" : "no",
    "credit for a carried error": `${settings.carriedPercent}%`,
  };
}
