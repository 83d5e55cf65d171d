import type { ServerResponse } from "node:http";

const AT_ONCE = 8;
// A slow page, or a slow reader, gives up its place after this long and carries on.
const LONGEST_HOLD_MS = 500;

/**
 * Lets a worker draw a few pages at a time, in the order of asking. Hundreds at once would finish
 * no sooner, would fill the memory, and would keep answers waiting behind them all.
 */
export class PageLine {
  private drawing = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly atOnce: number = AT_ONCE,
    private readonly longestHoldMs: number = LONGEST_HOLD_MS,
  ) {}

  /** Resolves at the page's turn, to whether anyone still wants it. */
  async wait(response: ServerResponse): Promise<boolean> {
    if (this.drawing < this.atOnce) this.drawing++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    if (response.destroyed) {
      this.passOn();
      return false;
    }
    const leave = (): void => {
      clearTimeout(timer);
      response.off("close", leave);
      this.passOn();
    };
    const timer = setTimeout(leave, this.longestHoldMs);
    response.on("close", leave);
    return true;
  }

  private passOn(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.drawing--;
  }
}
