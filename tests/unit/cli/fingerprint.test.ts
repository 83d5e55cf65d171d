import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { makeIfStale } from "@/lib/cli/scripts/fingerprint";

test("a build is repeated only when its sources' content changes or it did not finish", async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "hookwork-build-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [source, output] = [path.join(folder, "source.txt"), path.join(folder, "output")];
  const make = vi.fn(async () => void mkdirSync(output, { recursive: true }));
  async function builds(content: string) {
    make.mockClear();
    writeFileSync(source, content);
    await makeIfStale({ job: "test", sources: [source], output }, make);
    return make.mock.calls.length === 1;
  }

  expect(await builds("one")).toBe(true);
  expect(await builds("one")).toBe(false);
  expect(await builds("two")).toBe(true);

  make.mockRejectedValueOnce(new Error("half built"));
  await expect(builds("three")).rejects.toThrow("half built");
  expect(await builds("two")).toBe(true);

  rmSync(output, { recursive: true });
  expect(await builds("two")).toBe(true);
});
