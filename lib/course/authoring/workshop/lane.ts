import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { RefusedError } from "@/lib/service/errors";

export interface LaneLimits {
  seconds: number;
  megabytes: number;
  /** Jobs that are running or waiting: in all, and for one user. */
  jobs: number;
  jobsPerUser: number;
}

const IDLE_MS = 120_000;
const SIMPLIFY = "Use fewer or shorter steps, looser rules or a simpler figure.";

/** One thread that takes jobs in turn, and is replaced if a job overruns its time or memory. */
export class Lane {
  private worker: Worker | null = null;
  private idle: NodeJS.Timeout | undefined;
  private last: Promise<unknown> = Promise.resolve();
  private readonly users: string[] = [];

  constructor(
    private readonly script: string,
    private readonly limits: LaneLimits,
  ) {}

  async run<Result>(userId: string, job: unknown): Promise<Result> {
    if (this.users.filter((id) => id === userId).length >= this.limits.jobsPerUser) {
      throw new RefusedError("Your last request is still being worked out. Try again shortly.");
    }
    if (this.users.length >= this.limits.jobs) {
      throw new RefusedError("The server is busy with other authors' problems. Try again shortly.");
    }
    this.users.push(userId);
    const result = this.last.then(() => this.work<Result>(job));
    this.last = result.catch(() => undefined);
    try {
      return await result;
    } finally {
      this.users.splice(this.users.indexOf(userId), 1);
    }
  }

  private async work<Result>(job: unknown): Promise<Result> {
    clearTimeout(this.idle);
    const worker = (this.worker ??= this.start());
    const signal = AbortSignal.timeout(this.limits.seconds * 1000);
    try {
      worker.postMessage(job);
      const [result] = await once(worker, "message", { signal });
      this.idle = setTimeout(() => void this.stop(), IDLE_MS).unref();
      return result;
    } catch (error) {
      await this.stop();
      if (signal.aborted) {
        throw new RefusedError(`The problem took over ${this.limits.seconds} s. ${SIMPLIFY}`);
      }
      if (isOutOfMemory(error)) {
        throw new RefusedError(`The problem needs over ${this.limits.megabytes} MB. ${SIMPLIFY}`);
      }
      throw error;
    } finally {
      worker.unref();
    }
  }

  private start(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.limits.megabytes };
    const options = { resourceLimits, env: {}, execArgv: [] };
    // The bundler takes a plain `new Worker` for a request to bundle the script, which is built.
    const worker: Worker = Reflect.construct(Worker, [this.script, options]);
    // `work` reports an error in a job. One between jobs must not end the process.
    return worker.on("error", () => {
      if (this.worker === worker) this.worker = null;
    });
  }

  private async stop(): Promise<void> {
    const { worker } = this;
    this.worker = null;
    await worker?.terminate();
  }
}

function isOutOfMemory(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY";
}
