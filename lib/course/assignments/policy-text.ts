import { formatTime } from "../rules/course-time";
import { count } from "../rules/words";
import type { AssignmentSettings } from "./settings-form";

/** Completes "Solutions show …". */
export function describeRelease(settings: AssignmentSettings, zone: string): string {
  if (settings.kind === "practice") return "when you ask for them";
  if (settings.solutionsAt) return `on ${formatTime(settings.solutionsAt, zone)}`;
  if (settings.solutions === "never") return "only to staff";
  const closing = settings.lateDays > 0 ? "once late work has closed" : "after the due time";
  return settings.solutions === "after_due" ? closing : `when a problem is finished, or ${closing}`;
}

/** For students. */
export function describeScoring(settings: AssignmentSettings): string[] {
  const { kind, counted, attemptPenaltyPercent, graceMinutes, lateDays } = settings;
  if (kind === "practice") return ["This is practice: nothing here counts towards your grade."];

  const sentences = [
    `Your ${counted} answer to each part counts.`,
    `Right work that follows from an earlier wrong answer earns ${settings.carriedPercent}%.`,
  ];
  if (kind === "exam") sentences.push("Verdicts are held back until the exam closes.");
  if (attemptPenaltyPercent > 0) {
    sentences.push(`Each further attempt at a part takes ${attemptPenaltyPercent}% off it.`);
  }
  if (graceMinutes > 0) sentences.push(`There is a grace of ${count(graceMinutes, "minute")}.`);
  if (lateDays > 0) {
    const penalty = `${settings.latePenaltyPercent}% off for each day or part of a day`;
    sentences.push(`Late answers are taken for ${count(lateDays, "day")}, with ${penalty}.`);
  }
  return sentences;
}

/** For the log. */
export function describeSettings(
  settings: AssignmentSettings,
  zone: string,
): Record<string, string> {
  return {
    kind: settings.kind,
    title: settings.title,
    instructions: settings.instructions,
    "opening time": formatTime(settings.opensAt, zone),
    "due time": formatTime(settings.dueAt, zone),
    "time limit": settings.minutes === null ? "none" : count(settings.minutes, "minute"),
    solutions: describeRelease(settings, zone),
    units: settings.units?.toUpperCase() ?? "the course's",
    "units beside the boxes": settings.printUnits ? "yes" : "no",
    "credit for a carried error": `${settings.carriedPercent}%`,
    "answer that counts": settings.counted,
    "penalty per attempt": `${settings.attemptPenaltyPercent}%`,
    grace: count(settings.graceMinutes, "minute"),
    "late work": count(settings.lateDays, "day"),
    "late penalty": `${settings.latePenaltyPercent}% a day`,
  };
}
