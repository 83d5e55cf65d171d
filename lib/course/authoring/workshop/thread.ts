import { parentPort } from "node:worker_threads";
import type { Job } from ".";
import { copyOfText } from "./copy";
import { examine } from "./examine";
import { preview } from "./preview";
import { titleOf } from "./read";

function perform(job: Job): unknown {
  switch (job.kind) {
    case "preview":
      return preview(job.request);
    case "examine":
      return examine(job.source);
    case "copy":
      return copyOfText(job.source);
    case "title":
      return titleOf(job.source);
  }
}

parentPort?.on("message", (job: Job) => parentPort?.postMessage(perform(job)));
