import type { Answer } from "@/lib/db/client";
import type { Part } from "@/lib/problem";
import { standingAnswer, type CountingRule } from "./counted";

type StoredAnswer = Pick<Answer, "submissionId" | "part" | "text" | "verdict" | "message">;

/** One set of numbers' answers, oldest first. */
interface Work {
  rule: CountingRule;
  parts: readonly Part[];
  answers: StoredAnswer[];
}

/** What has become of an answer that an error was carried from. */
type Fate = "corrected" | "changed" | "wrong";

/**
 * A carried answer's message says that the answers which it follows from are still wrong. This
 * gives the message to show once that is no longer so, and null until then.
 */
export function revisedMessage(work: Work, answer: StoredAnswer): string | null {
  if (!blamesWrongAnswer(answer)) return null;
  const fates = new Map<Part, Fate>();
  traceSources(work, answer, fates, new Set([answer.part]));
  const whose = (fate: Fate): Part[] => work.parts.filter((part) => fates.get(part) === fate);
  const [corrected, changed, wrong] = [whose("corrected"), whose("changed"), whose("wrong")];
  const replaced = [...corrected, ...changed];
  if (replaced.length === 0) return null;

  const subject = (parts: Part[]): string => {
    if (parts.length < replaced.length) return labelsOf(parts);
    return parts.length === 1 ? "That part" : "Those parts";
  };
  const source = replaced.length === 1 ? "an earlier answer" : "earlier answers";
  return [
    `Your method is right: this follows from ${source} for ${labelsOf(replaced)}.`,
    say(subject(corrected), corrected, "is now correct", "are now correct"),
    say(subject(changed), changed, "has since been changed", "have since been changed"),
    say(labelsOf(wrong), wrong, "is still wrong", "are still wrong"),
  ]
    .filter((sentence) => sentence !== null)
    .join(" ");
}

function blamesWrongAnswer({ verdict, message }: StoredAnswer): boolean {
  return verdict === "carried" && message.includes("still wrong");
}

/** Goes back through answers that are themselves carried, to those where the error began. */
function traceSources(
  work: Work,
  answer: StoredAnswer,
  fates: Map<Part, Fate>,
  seen: Set<string>,
): void {
  const { rule, parts, answers } = work;
  const end = answers.findLastIndex(({ submissionId }) => submissionId === answer.submissionId);
  // Only the message records which answers the marking carried from.
  for (const part of parts.filter((one) => answer.message.includes(labelsOf([one])))) {
    if (seen.has(part.id)) continue;
    seen.add(part.id);
    const then = standingAnswer(rule, part.id, answers.slice(0, end + 1));
    const now = standingAnswer(rule, part.id, answers);
    if (!then || !now) continue;
    if (now.verdict === "correct") fates.set(part, "corrected");
    else if (now.text !== then.text) fates.set(part, "changed");
    else if (blamesWrongAnswer(now)) traceSources(work, now, fates, seen);
    else fates.set(part, "wrong");
  }
}

function labelsOf(parts: Part[]): string {
  return parts.map(({ label }) => `“${label}”`).join(" and ");
}

function say(subject: string, parts: Part[], one: string, several: string): string | null {
  if (parts.length === 0) return null;
  return `${subject} ${parts.length === 1 ? one : several}.`;
}
