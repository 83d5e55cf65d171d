import type { Part } from "@/lib/problem";
import { ROUNDED_EARLY } from "./general-slips";
import { type Judgement, incorrect } from "./marks";
import type { Answer, Sheet } from "./sheet";

function quoted({ label }: Part): string {
  return `“${label}”`;
}

/** Whether a mark's message says that the answer follows from this part. */
export function namesSource(message: string, part: Part): boolean {
  return message.includes(quoted(part));
}

function nameAnswers(answers: Answer[]): string {
  const labels = answers.map(({ lineage }) => quoted(lineage.part)).join(" and ");
  return `your ${answers.length === 1 ? "answer" : "answers"} for ${labels}`;
}

/** The wrong ones; if there is none, those that are a little off; else those that were rounded. */
function toBlame(sources: Answer[]): Answer[] {
  const choices = [
    sources.filter(({ isCorrect }) => !isCorrect),
    sources.filter(({ isExact }) => !isExact),
    sources.filter(({ typed, reference }) => Math.abs(typed.value / reference - 1) > 1e-12),
  ];
  return choices.find((choice) => choice.length > 0) ?? sources;
}

/** No earlier part has told the student what went wrong, so this one does. */
function adviceOn(sheet: Sheet, answer: Answer, blamed: Answer[]): Omit<Judgement, "verdict"> {
  const slip = sheet.causes.slipOf(answer);
  if (slip && blamed.some((source) => !source.isExact)) {
    return { mistake: slip.id, message: slip.hint };
  }
  const isRounded = (source: Answer): boolean =>
    source.isExact || sheet.causes.of(source)?.mistake === ROUNDED_EARLY;
  const names = blamed.map(({ lineage }) => lineage.part.id).join(" and ");
  return blamed.every(isRounded)
    ? { mistake: ROUNDED_EARLY, message: `Keep more figures in ${names}.` }
    : { mistake: null, message: `Check your arithmetic for ${names}, and keep more figures.` };
}

export function carriedFrom(sheet: Sheet, answer: Answer, sources: Answer[]): Judgement {
  const blamed = toBlame(sources);
  const those = blamed.length === 1 ? "That earlier answer is" : "Those earlier answers are";
  const opening = `Your method is right: this follows from ${nameAnswers(blamed)}. ${those}`;
  if (blamed.some(({ isCorrect }) => !isCorrect)) {
    return { verdict: "carried", mistake: null, message: `${opening} still wrong.` };
  }
  const { mistake, message } = adviceOn(sheet, answer, blamed);
  const why = "within tolerance, but this result is sensitive to the small difference.";
  return { verdict: "carried", mistake, message: `${opening} ${why} ${message}` };
}

export function notCarriedFrom(sources: Answer[], reason: string): Judgement {
  return incorrect(null, `It follows from ${nameAnswers(toBlame(sources))}, but ${reason}.`);
}
