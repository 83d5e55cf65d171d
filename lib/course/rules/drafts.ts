// A box may be open in several tabs and on several devices, some of them offline. Whichever text
// was typed last holds, in whatever order they reach the server.

/** Text for one part, and when it was typed: in milliseconds, by the server's clock. */
export interface Typing {
  text: string;
  typedAt: number;
}

export interface PartTyping extends Typing {
  part: string;
}

export interface Draft {
  /** What has been typed and not submitted, by part. */
  answers: Record<string, string>;
  typedAt: Record<string, number>;
}

interface SentAnswers {
  submittedAt: Date;
  answers: { part: string; text: string }[];
}

/** A browser's idea of the server's time runs a little ahead. Further than this, it is wrong. */
const LEEWAY_MS = 5000;

/** What the server has in a part's box: its draft, or else its last answer. */
export function boxOf(part: string, draft: Draft, submissions: SentAnswers[]): Typing {
  const sent = submissions.findLast(({ answers }) => answers.some((one) => one.part === part));
  const answer = sent?.answers.find((one) => one.part === part);
  return {
    text: draft.answers[part] ?? answer?.text ?? "",
    typedAt: draft.typedAt[part] ?? sent?.submittedAt.getTime() ?? 0,
  };
}

/** Text that comes without a time was typed just now. */
export function timeOfTyping(claimed: number | undefined, box: Typing, now: Date): number {
  if (claimed === undefined) return Math.max(now.getTime(), box.typedAt + 1);
  return Math.min(claimed, Math.max(now.getTime() + LEEWAY_MS, box.typedAt + 1));
}

export function isOvertaken(typing: Typing, box: Typing): boolean {
  return box.typedAt >= typing.typedAt && box.text !== typing.text;
}

export function withTyping(draft: Draft, typings: PartTyping[]): Draft {
  const next = { answers: { ...draft.answers }, typedAt: { ...draft.typedAt } };
  for (const { part, text, typedAt } of typings) {
    next.answers[part] = text;
    next.typedAt[part] = Math.max(typedAt, draft.typedAt[part] ?? 0);
  }
  return next;
}

/** The times stay, so that older text that is still on its way cannot come back. */
export function afterSubmitting(draft: Draft, typings: PartTyping[]): Draft {
  const next = withTyping(draft, typings);
  for (const { part } of typings) delete next.answers[part];
  return next;
}
