import { spawn } from "node:child_process";
import path from "node:path";
import { packageRoot } from "@/lib/paths";
import { TableError } from "../table/limits";
import type { Job } from ".";

export interface Caps {
  seconds: number;
  /** For the whole process: its heap, its Buffers and Node itself. */
  megabytes: number;
}

export interface Order {
  job: Job;
  megabytes: number;
}

export type Reply =
  | { kind: "result"; json: string }
  | { kind: "refusal"; message: string }
  | { kind: "fault"; message: string }
  | { kind: "out of memory" }
  | { kind: "out of time" };

const ADVICE = "Copy the rows and columns that are needed into a new file, and save it as CSV.";

/** Does the job in a new process, which has ended by the time this settles. */
export async function runCapped<Result>(job: Job, caps: Caps): Promise<Result> {
  const reply = await replyTo({ job, megabytes: caps.megabytes }, caps.seconds);
  switch (reply.kind) {
    case "result":
      return JSON.parse(reply.json);
    case "refusal":
      throw new TableError(reply.message);
    case "out of memory":
      throw new TableError(`Reading the file takes over ${caps.megabytes} MB. ${ADVICE}`);
    case "out of time":
      throw new TableError(`Reading the file takes over ${caps.seconds} s. ${ADVICE}`);
    case "fault":
      throw new Error(`The reader of uploads failed: ${reply.message}`);
  }
}

function replyTo(order: Order, seconds: number): Promise<Reply> {
  const script = path.join(/* turbopackIgnore: true */ packageRoot(), "dist", "upload-watchdog.js");
  const child = spawn(process.execPath, [script], {
    // It needs none of the server's settings and secrets.
    env: { NODE_ENV: "production" },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
  });
  let reply: Reply | undefined;
  function end(first: Reply): void {
    reply ??= first;
    child.kill("SIGKILL");
  }
  const timer = setTimeout(() => end({ kind: "out of time" }), seconds * 1000);
  child.on("message", end);
  child.on("error", ({ message }) => end({ kind: "fault", message }));
  child.send?.(order);

  return new Promise((resolve) => {
    child.once("close", (code, signal) => {
      clearTimeout(timer);
      // Node aborts when one allocation is too large, and a system that is short of memory kills.
      if (signal === "SIGABRT" || signal === "SIGKILL") reply ??= { kind: "out of memory" };
      resolve(reply ?? { kind: "fault", message: `It ended with ${signal ?? code}.` });
    });
  });
}
