import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { readUploadedRoster } from "@/lib/lms/uploads";
import { runCapped } from "@/lib/lms/uploads/capped";
import { runCli } from "../support/cli";
import { HEAVY_ROSTERS, sampleStudent } from "../support/heavy-tables";
import { childrenOf } from "../support/processes";

const folder = mkdtempSync(path.join(tmpdir(), "hookwork-rosters-"));
afterAll(() => rmSync(folder, { recursive: true }));

// The command reads under the same cap on memory as the server, so each of these is within it.
test.each(Object.entries(HEAVY_ROSTERS))("hookwork roster on %s", async (_, { make, outcome }) => {
  const file = path.join(folder, "roster");
  writeFileSync(file, await make());
  const { status, stdout, stderr } = runCli(["roster", file, "--json"]);
  if (typeof outcome === "string") {
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(outcome) });
    return;
  }
  expect(stderr).toBe("");
  const people = stdout.trim().split("\n");
  expect(people).toHaveLength(outcome);
  expect(JSON.parse(people.at(-1)!)).toMatchObject(sampleStudent(outcome));
});

describe("the process that reads an upload", () => {
  const job = async () => {
    const source = await HEAVY_ROSTERS["20,000 students in 5 MB"]!.make();
    return { kind: "roster" as const, source, options: {} };
  };

  test.each([
    [{ seconds: 0.05, megabytes: 256 }, "takes over 0.05 s"],
    [{ seconds: 120, megabytes: 60 }, "takes over 60 MB"],
  ])("is ended beyond %j", async (caps, message) => {
    await expect(runCapped(await job(), caps)).rejects.toThrow(message);
    expect(childrenOf(process.pid, /upload-watchdog/)).toEqual([]);
  });

  test("turns away a sender's fourth file, and takes it once the others are read", async () => {
    const send = (sender: string) => readUploadedRoster(sender, "a@sample.example", {});
    const taken = [send("one"), send("one"), send("one"), send("other")];
    await expect(send("one")).rejects.toThrow("still reading other files");
    await Promise.all(taken);
    expect((await send("one")).people).toMatchObject([{ email: "a@sample.example" }]);
  });
});
