// What a worker tells others about its work. Neither the log nor a report holds a path or a header.
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { performance } from "node:perf_hooks";
import { logger } from "@/lib/log";
import type { Admission } from "./admission";
import { kindOf, type RequestKind } from "./request-kind";

const REPORT_MS = 1000;
// What nginx calls a request whose client left before the answer.
const ABANDONED = 499;

interface Answered {
  kind: RequestKind;
  status: number;
  seconds: number;
}

/** Counts are since the last report. The main process adds them up, so they outlive a worker. */
export interface WorkerReport {
  answered: Answered[];
  busySeconds: number;
  inHand: number;
  memoryBytes: number;
}

export function logRequests(server: Server): void {
  onAnswer(server, (answered) => logger.info(answered, "Request"));
}

export function reportToPrimary(server: Server, admission: Admission): void {
  const answered: Answered[] = [];
  onAnswer(server, (one) => answered.push(one));
  let busyMs = performance.eventLoopUtilization().active;

  setInterval(() => {
    const { active } = performance.eventLoopUtilization();
    const report: WorkerReport = {
      answered: answered.splice(0),
      busySeconds: Math.max(0, active - busyMs) / 1000,
      inHand: admission.inHand,
      memoryBytes: process.memoryUsage.rss(),
    };
    busyMs = active;
    if (process.connected) process.send?.({ report });
  }, REPORT_MS).unref();
}

function onAnswer(server: Server, listener: (answered: Answered) => void): void {
  server.prependListener("request", (request: IncomingMessage, response: ServerResponse) => {
    const kind = kindOf(request);
    const start = performance.now();
    response.once("close", () => {
      const status = response.headersSent ? response.statusCode : ABANDONED;
      listener({ kind, status, seconds: Math.round(performance.now() - start) / 1000 });
    });
  });
}
