import { postJson } from "@/app/_components/form/post-json";
import { MAX_ANSWER_LENGTH } from "@/lib/quantity";

export type Texts = Record<string, string>;

const PAUSE_MS = 700;
const RETRY_MS = 5000;

/**
 * Sends edits to the server. Until it has them they are also kept in the browser's storage, so they
 * outlive a reload with no connection or no sign-in.
 */
export class DraftSaver {
  private readonly key: string;
  private unsaved: Texts = {};
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly problemId: string,
    private readonly variantId: string,
    private readonly report: (status: string) => void,
  ) {
    this.key = `hookwork.draft.${variantId}`;
  }

  /** What an earlier visit could not save. Sends it too. */
  recover(): Texts {
    this.unsaved = readStored(this.key);
    this.saveAfter(0);
    return this.unsaved;
  }

  edit(part: string, text: string): void {
    this.keep({ ...this.unsaved, [part]: text });
    this.report("Saving your draft…");
    this.saveAfter(PAUSE_MS);
  }

  /** The server has these texts. Anything typed since is still to be saved. */
  settle(sent: Texts): void {
    this.keep(without(this.unsaved, sent));
  }

  /** Requests go one at a time, so that an old draft never lands on top of a submission. */
  inTurn<T>(request: () => Promise<T>): Promise<T> {
    const result = this.queue.then(request);
    this.queue = result;
    return result;
  }

  /** Resolves to false if some text is left that another try may save. */
  save(): Promise<boolean> {
    return this.inTurn(async () => {
      const entries = Object.entries(this.unsaved);
      const answers = Object.fromEntries(
        entries.filter(([, text]) => text.length <= MAX_ANSWER_LENGTH),
      );
      if (Object.keys(answers).length === 0) return true;

      const path = `/api/problems/${this.problemId}/draft`;
      const reply = await postJson(path, { variantId: this.variantId, answers });
      if (reply.ok) this.settle(answers);
      this.report(reply.ok ? "Draft saved." : `Draft kept on this device only. ${reply.message}`);
      const willRetry = !reply.ok && (reply.status === 401 || reply.status >= 429);
      if (willRetry) this.saveAfter(RETRY_MS);
      return !willRetry;
    });
  }

  private saveAfter(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.save(), delayMs);
  }

  private keep(unsaved: Texts): void {
    this.unsaved = unsaved;
    try {
      if (Object.keys(unsaved).length === 0) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, JSON.stringify(unsaved));
    } catch {
      // Storage may be full or switched off. The edits then last as long as the page.
    }
  }
}

/** Leaves out the texts that are the same in `sent`. */
export function without(texts: Texts, sent: Texts): Texts {
  return Object.fromEntries(Object.entries(texts).filter(([part, text]) => text !== sent[part]));
}

function readStored(key: string): Texts {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}");
  } catch {
    return {};
  }
}
