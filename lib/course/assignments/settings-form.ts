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
import { daysLater, readLocalTime, writeLocalTime } from "../rules/course-time";

export type AssignmentSettings = Omit<
  Assignment,
  "id" | "courseId" | "categoryId" | "publishedAt" | "poolDraws"
>;

// What exams and practice have in place of homework's choices.
const NO_PENALTIES = {
  attemptPenaltyPercent: 0,
  graceMinutes: 0,
  lateDays: 0,
  latePenaltyPercent: 0,
};

/** Times are typed in the course's zone, wherever the instructor is. */
export function localTime(zone: string): z.ZodType<Date> {
  return z.string("Enter a date and a time.").transform((text, context) => {
    const reading = readLocalTime(text, zone);
    if ("instant" in reading) return reading.instant;
    context.addIssue(reading.fault);
    return z.NEVER;
  });
}

function zeroUpTo(max: number): z.ZodType<number> {
  return blankOr(typedNumber({ min: 0, max, whole: true })).transform((value) => value ?? 0);
}

export function readSettings(input: unknown, zone: string): AssignmentSettings {
  const releases = ["after_due", "when_finished", "at_time", "never"] as const;
  const schema = z.object({
    kind: z.enum(["homework", "exam", "practice"], "Choose one.").default("homework"),
    title: requiredText("Give the assignment a title.", 120),
    instructions: optionalText(10_000),
    opensAt: localTime(zone),
    dueAt: localTime(zone),
    minutes: blankOr(typedNumber({ min: 1, max: 1440, whole: true })),
    solutions: z.enum(releases, "Choose one.").default("after_due"),
    solutionsAt: blankOr(localTime(zone)),
    units: blankOr(z.enum(["si", "us"], "Choose a system of units.")),
    printUnits: checkbox,
    carriedPercent: typedNumber({ min: 0, max: 100, whole: true }).default(100),
    counted: z.enum(["best", "last"], "Choose one.").default("best"),
    attemptPenaltyPercent: zeroUpTo(100),
    graceMinutes: zeroUpTo(720),
    lateDays: zeroUpTo(365),
    latePenaltyPercent: zeroUpTo(100),
  });
  const settings = forItsKind(parseInput(schema, input));
  const fault = faultOf(settings);
  if (fault) throw new InputError(fault);
  return settings;
}

function forItsKind(typed: AssignmentSettings): AssignmentSettings {
  const solutionsAt = typed.solutions === "at_time" ? typed.solutionsAt : null;
  const settings = { ...typed, solutionsAt };
  switch (settings.kind) {
    case "homework":
      return { ...settings, minutes: null };
    case "exam":
      return { ...settings, ...NO_PENALTIES, counted: "last" };
    case "practice":
      return { ...settings, ...NO_PENALTIES, minutes: null };
  }
}

function faultOf(settings: AssignmentSettings): Fields | null {
  const { kind, opensAt, dueAt, solutions, solutionsAt } = settings;
  if (dueAt <= opensAt) return { dueAt: "The due time must be after the opening time." };
  if (kind === "exam" && settings.minutes === null) return { minutes: "Enter the time limit." };
  if (kind === "exam" && solutions === "when_finished") {
    return { solutions: "An exam holds everything back until it closes. Choose another." };
  }
  if (solutions === "at_time" && !solutionsAt) {
    return { solutionsAt: "Enter when the solutions show." };
  }
  if (solutionsAt && solutionsAt < dueAt) {
    return { solutionsAt: "Solutions cannot show before the due time." };
  }
  if (settings.latePenaltyPercent > 0 && settings.lateDays === 0) {
    return { lateDays: "Enter for how many days late work is taken, or remove the penalty." };
  }
  return null;
}

export function settingsFields(settings: AssignmentSettings, zone: string): Fields {
  return {
    kind: settings.kind,
    title: settings.title,
    instructions: settings.instructions,
    opensAt: writeLocalTime(settings.opensAt, zone),
    dueAt: writeLocalTime(settings.dueAt, zone),
    minutes: String(settings.minutes ?? ""),
    solutions: settings.solutions,
    solutionsAt: settings.solutionsAt ? writeLocalTime(settings.solutionsAt, zone) : "",
    units: settings.units ?? "",
    printUnits: settings.printUnits ? "on" : "",
    carriedPercent: String(settings.carriedPercent),
    counted: settings.counted,
    attemptPenaltyPercent: String(settings.attemptPenaltyPercent),
    graceMinutes: String(settings.graceMinutes),
    lateDays: String(settings.lateDays),
    latePenaltyPercent: String(settings.latePenaltyPercent),
  };
}

/** A box shows neither seconds nor which of a repeated hour, so a time left as it was stays exact. */
export function withExactTimes(
  typed: AssignmentSettings,
  stored: AssignmentSettings,
  zone: string,
): AssignmentSettings {
  const exact = (time: Date, was: Date | null): Date =>
    was && writeLocalTime(was, zone) === writeLocalTime(time, zone) ? was : time;
  return {
    ...typed,
    opensAt: exact(typed.opensAt, stored.opensAt),
    dueAt: exact(typed.dueAt, stored.dueAt),
    solutionsAt: typed.solutionsAt && exact(typed.solutionsAt, stored.solutionsAt),
  };
}

export function defaultSettings(now: Date, zone: string): AssignmentSettings {
  return {
    kind: "homework",
    title: "",
    instructions: "",
    opensAt: daysLater(now, 0, "00:00", zone),
    dueAt: daysLater(now, 7, "23:59", zone),
    minutes: null,
    solutions: "after_due",
    solutionsAt: null,
    units: null,
    printUnits: false,
    carriedPercent: 100,
    counted: "best",
    ...NO_PENALTIES,
  };
}
