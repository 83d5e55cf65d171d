import type { Heard } from "@/app/_browser/answers/kept-answers";
import type { PartTyping, Typing } from "@/lib/course/rules/drafts";
import type { Progress, WorksheetPart } from "@/lib/course/work/progress";

/** What an answer box holds, from the server's last word and from what this device has kept. */
export interface Box extends PartTyping {
  isLocked: boolean;
  /** How far its text has got. */
  stage: "unsent" | "saved" | "submitted";
  /** Text that was typed for it and is not in it, and why. */
  aside: { text: string; cause: "replaced" | "refused" | "unsent" | "unsubmitted" } | null;
}

export interface Kept {
  typed: Typing | undefined;
  heard: Heard | undefined;
}

export interface Situation {
  progress: Pick<Progress, "asOf" | "history">;
  isOpen: boolean;
  /** An exam's saved drafts are submitted for the student. */
  isExam: boolean;
}

export function boxFor(part: WorksheetPart, kept: Kept, situation: Situation): Box {
  const box = withCounted(part, placeText(part, kept, situation));
  const text = box.aside?.text ?? "";
  const wasSubmitted = situation.progress.history.some(({ answers }) =>
    answers.some((answer) => answer.part === part.id && answer.text === text),
  );
  return text.trim() === "" || text === box.text || wasSubmitted ? { ...box, aside: null } : box;
}

function placeText(part: WorksheetPart, { typed, heard }: Kept, situation: Situation): Box {
  const stored = storedBox(part, heard, situation.progress.asOf);
  const isAnswered = heard !== undefined && heard.of >= (typed?.typedAt ?? 0);
  // The server has neither taken it, nor said that it has something later.
  const pending = !isAnswered || heard.isRefused ? typed : undefined;
  const cause = pending && isAnswered ? "refused" : "replaced";
  const open: Box =
    typed && !isAnswered && typed.typedAt > stored.typedAt
      ? { ...stored, ...typed, stage: "unsent" }
      : { ...stored, aside: typed ? { text: typed.text, cause } : null };
  if (situation.isOpen && !part.isClosed) return open;

  if (situation.isExam) {
    const aside = pending ? ({ text: pending.text, cause: "unsent" } as const) : open.aside;
    return { ...stored, isLocked: true, aside };
  }
  const isAwaited = stored.stage === "submitted" && !part.isClosed;
  const text = isAwaited ? stored.text : (part.latest?.text ?? "");
  const aside = { text: pending?.text ?? open.text, cause: "unsubmitted" } as const;
  return { ...stored, text, stage: "submitted", isLocked: true, aside };
}

/** Once it is too late to mend an answer that could not be read, the one that counts is shown. */
function withCounted({ latest, counted }: WorksheetPart, box: Box): Box {
  const isUnread = box.isLocked && latest?.verdict === "invalid" && latest.text === box.text;
  return isUnread && counted && !counted.isForEarlierNumbers ? { ...box, text: counted.text } : box;
}

/** The page may have been drawn before the server took this device's last text. */
function storedBox(part: WorksheetPart, heard: Heard | undefined, asOf: number): Box {
  const taken = heard?.taken;
  const isNewer = taken && taken.takenBy >= asOf && taken.typedAt >= part.box.typedAt;
  const { text, typedAt } = isNewer ? taken : part.box;
  const isSubmitted = (isNewer && taken.isSubmitted) || text === (part.latest?.text ?? "");
  const stage = isSubmitted ? "submitted" : "saved";
  return { part: part.id, text, typedAt, stage, isLocked: false, aside: null };
}
