// The main thread of the process that reads an upload. A thread's own limits leave Buffers out, so
// the reading is done on a second thread, and this one stays free to watch the memory of both.
import { Worker } from "node:worker_threads";
import type { Order, Reply } from "./capped";

const LOOK_EVERY_MS = 10;
/** Below the cap, so that garbage is collected before it counts against a file. */
const HEAP_SHARE = 0.6;
const YOUNG_HEAP_MB = 16;

function reply(message: Reply): void {
  process.send?.(message);
}

function read({ job, megabytes }: Order): void {
  const thread = new Worker(new URL("upload-reader.js", import.meta.url), {
    workerData: job,
    resourceLimits: {
      maxOldGenerationSizeMb: megabytes * HEAP_SHARE,
      maxYoungGenerationSizeMb: YOUNG_HEAP_MB,
    },
  });
  const watch = setInterval(() => {
    if (process.memoryUsage.rss() > megabytes * 1024 * 1024) reply({ kind: "out of memory" });
  }, LOOK_EVERY_MS);
  thread.once("message", (message: Reply) => {
    clearInterval(watch);
    reply(message);
  });
  thread.once("error", ({ code, stack, message }: NodeJS.ErrnoException) => {
    if (code === "ERR_WORKER_OUT_OF_MEMORY") reply({ kind: "out of memory" });
    else reply({ kind: "fault", message: stack ?? message });
  });
}

// The server ends this process at its first reply, unless the server has itself been stopped.
process.once("disconnect", () => process.exit(1));
process.once("message", read);
