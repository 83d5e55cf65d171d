import { writeFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { previewDraft } from "@/lib/course/authoring/drafts";
import { requireModestCost } from "@/lib/course/authoring/workshop/cost";
import { Lane } from "@/lib/course/authoring/workshop/lane";
import { sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";
import { temporaryFolder } from "../../support/folders";
import { publish, sampleDraft } from "../../support/own-problem";
import { shaft } from "../../support/shaft";

useDatabase();
let course, script;
beforeAll(async () => {
  course = await sampleCourse();
  script = path.join(temporaryFolder(), "thread.cjs");
  writeFileSync(
    script,
    `const { parentPort } = require("node:worker_threads");
    parentPort.on("message", (job) => {
      const heap = [];
      while (job === "grow") heap.push(new Array(1e5).fill(heap));
      while (job?.gate && Atomics.load(job.gate, 0) === 0);
      if (job === "throw") throw new Error("Broken");
      parentPort.postMessage("done");
    });`,
  );
});

const laneWith = (limits = {}) =>
  new Lane(script, { seconds: 120, megabytes: 32, jobs: 2, jobsPerUser: 1, ...limits });

/** A job that keeps its thread busy until the gate is opened. */
function spinning() {
  const gate = new Int32Array(new SharedArrayBuffer(4));
  return { job: { gate }, open: () => Atomics.store(gate, 0, 1) };
}

describe("an author's thread", () => {
  it("holds up no student, and turns further jobs away", async () => {
    const lane = laneWith();
    const { job, open } = spinning();
    const jobs = [lane.run("first", job), lane.run("second", "quick")];
    await expect(lane.run("first", "quick")).rejects.toThrow("still being worked out");
    await expect(lane.run("third", "quick")).rejects.toThrow("busy with other authors");

    const desk = await sitDown(course.student, (await sampleHomework(course)).problemId);
    expect((await desk.submit(desk.right))[0]!.verdict).toBe("correct");
    open();
    expect(await Promise.all(jobs)).toEqual(["done", "done"]);
  });

  it.each([
    ["runs too long", spinning().job, { seconds: 5 }, "took over 5 s"],
    ["takes too much memory", "grow", {}, "needs over 32 MB"],
    ["throws", "throw", {}, "Broken"],
  ])("is replaced when a job %s", async (_, job, limits, message) => {
    const lane = laneWith(limits);
    const [costly, next] = [lane.run("first", job), lane.run("second", "quick")];
    await expect(costly).rejects.toThrow(message);
    expect(await next).toBe("done");
  });
});

describe("a problem that is costly to serve", () => {
  it("is refused for its time", () => {
    expect(() => requireModestCost(shaft(), 0)).toThrow("Showing and marking one variant takes");
  });

  it("is neither previewed nor published if it typesets to megabytes", async () => {
    const explain = "$a^b$ ".repeat(1600);
    const { template } = shaft({
      "steps.J.explain": explain,
      "steps.tau.explain": explain,
      "steps.theta.explain": explain,
    });
    const source = stringify(template);
    const ownId = await sampleDraft(course, source);
    const faults = [{ message: expect.stringContaining("over 2 MB") }];
    expect(await previewDraft(course.instructor, ownId, { source })).toMatchObject({ faults });
    expect(await publish(course.instructor, ownId)).toMatchObject({ faults, version: null });
  });
});
