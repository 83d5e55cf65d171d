import { DEFAULT_TOLERANCE, allowedError } from "@/lib/quantity";
import { followedFrom } from "./following";
import { isNearMiss } from "./general-slips";
import type { Lineage } from "./lineage";
import { type Route, findUnphysical, routesOf } from "./routes";
import { type Answer, type Sheet, isEarned } from "./sheet";
import { earlierAnswers } from "./working";

/** The earlier answers that a part follows from, and why it earns nothing if it does not carry. */
export interface Carry {
  sources: Answer[];
  refusal: string | null;
}

function isFalseZero({ typed, isCorrect }: Answer): boolean {
  return typed.value === 0 && !isCorrect;
}

/** It is right, or is what one of the template's slips leads to, or follows from such answers. */
function isRealWork(sheet: Sheet, answer: Answer): boolean {
  if (answer.isCorrect || answer.isExact || sheet.causes.slipOf(answer)) return true;
  const isRealSource = (source: Answer): boolean =>
    !isFalseZero(source) && isRealWork(sheet, source);
  const isFromRealWork = (route: Route<Answer>): boolean => {
    const sources = followedFrom(sheet, answer, route);
    return sources.length > 0 && sources.every(isRealSource);
  };
  answer.isRealWork ??=
    answer.isCarried && [...routesOf(sheet, answer.lineage)].some(isFromRealWork);
  return answer.isRealWork;
}

function hasKnownCause(sheet: Sheet, answer: Answer): boolean {
  return isEarned(answer) || Boolean(sheet.causes.of(answer)?.mistake);
}

/** A near miss, at the part's own tolerance or at the usual one. */
function isNear({ typed, reference, tolerance, unitFactor }: Answer): boolean {
  const allowed = Math.max(
    allowedError(reference, tolerance, unitFactor),
    allowedError(reference, DEFAULT_TOLERANCE),
  );
  return typed.value !== 0 && isNearMiss(typed.value, reference, allowed);
}

/** Copied answers are often near by chance, so a near miss needs the work around it to bear it out. */
function isBorneOut(sheet: Sheet, lineage: Lineage): boolean {
  const earlier = earlierAnswers(sheet, lineage);
  const isPlausible = (answer: Answer): boolean => isNear(answer) || hasKnownCause(sheet, answer);
  return earlier.some(isEarned) || earlier.every(isPlausible);
}

/** Halving a made-up number is no work, so such a step needs one answer that shows some. */
function showsWork(sheet: Sheet, lineage: Lineage): boolean {
  if (lineage.restates === null) return true;
  // A short step that was left blank stands for the answers that it would have used.
  const restated = new Set(lineage.restates);
  for (const source of restated) {
    const answer = sheet.answers[source.own.slot];
    if (!answer) source.restates?.forEach((further) => restated.add(further));
    else if (hasKnownCause(sheet, answer)) return true;
    else if (isNear(answer) && isBorneOut(sheet, lineage)) return true;
  }
  return false;
}

function refusalOf(sheet: Sheet, answer: Answer, used: Answer[], sources: Answer[]): string | null {
  const { lineage } = answer;
  const impossible = (name: string): string =>
    `${name} is then zero or impossible, so no credit carries`;
  const zero = sources.find(isFalseZero);
  if (zero) return impossible(zero.lineage.part.id);
  const unphysical = findUnphysical(sheet, lineage, [...used, answer]);
  if (unphysical && !sources.every((source) => isRealWork(sheet, source))) {
    return impossible(unphysical.step.name);
  }
  if (!showsWork(sheet, lineage)) {
    return "so short a step earns nothing until the work before it is sound";
  }
  return null;
}

/** The first route that earns credit, else the first that the answer follows from, else null. */
export function carryForward(sheet: Sheet, answer: Answer): Carry | null {
  if (answer.typed.value === 0) return null;
  let refused: Carry | null = null;
  for (const route of routesOf(sheet, answer.lineage)) {
    const sources = followedFrom(sheet, answer, route);
    if (sources.length === 0) continue;
    const refusal = refusalOf(sheet, answer, route.used, sources);
    if (refusal === null) return { sources, refusal };
    refused ??= { sources, refusal };
  }
  return refused;
}
