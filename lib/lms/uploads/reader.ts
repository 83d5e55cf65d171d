import { parentPort, workerData } from "node:worker_threads";
import { readLmsExport, withoutScores } from "../grades/lms-export";
import { readRoster } from "../roster";
import { readTable, TableError } from "../table";
import type { Job } from ".";
import type { Reply } from "./capped";

async function perform(job: Job): Promise<unknown> {
  if (job.kind === "roster") return readRoster(job.source, job.options);
  const gradebook = readLmsExport((await readTable(job.source)).rows);
  return gradebook && withoutScores(gradebook);
}

async function replyTo(job: Job): Promise<Reply> {
  try {
    // As text, which the server takes in far faster than a copy of each object.
    return { kind: "result", json: JSON.stringify(await perform(job)) };
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return { kind: "refusal", message: error.message };
  }
}

parentPort?.postMessage(await replyTo(workerData));
