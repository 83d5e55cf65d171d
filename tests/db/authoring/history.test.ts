import { beforeEach, describe, expect, it } from "vitest";
import { changedDraft, openDraft, saveDraft } from "@/lib/course/authoring/drafts";
import { fingerprint } from "@/lib/course/authoring/editing/text-changes";
import { keepInHistory, listHistory, readHistory } from "@/lib/course/authoring/history";
import { NotFoundError } from "@/lib/service/errors";
import { at, DURING, sampleCourse } from "../../support/course";
import { useDatabase } from "../../support/database";
import { publish, sampleDraft } from "../../support/own-problem";
import { SHAFT_YAML } from "../../support/shaft";

useDatabase();
let course, instructor, ownId;
beforeEach(async () => {
  course = await sampleCourse();
  instructor = course.instructor;
  ownId = await sampleDraft(course);
});

async function save(source: string, minutes: number, more = {}) {
  const { revision } = await openDraft(instructor, ownId);
  return saveDraft(at(instructor, DURING, minutes), ownId, { source, revision, ...more });
}

async function history() {
  const entries = await listHistory(instructor, ownId);
  return Promise.all(
    entries.map(async ({ key, cause }) => {
      const { source } = await readHistory(instructor, ownId, key);
      return [source.replace(SHAFT_YAML, "shaft"), cause];
    }),
  );
}

describe("the history", () => {
  it("takes the draft now and then, and always before a large deletion", async () => {
    await save(`${SHAFT_YAML}#1`, 0.1);
    await save(`${SHAFT_YAML}#2`, 0.2);
    await save(`${SHAFT_YAML}#3`, 10);
    await save(`${SHAFT_YAML}#4`, 10.1);
    await save(`${SHAFT_YAML}#5`, 10.2);
    await save("x", 10.3);
    expect(await history()).toEqual([
      ["shaft#5", "deletion"],
      ["shaft#3", null],
      ["shaft#2", null],
      ["shaft", null],
    ]);
  });

  it("takes the text that another editor left", async () => {
    await save(`${SHAFT_YAML}#1`, 0.1);
    await save(`${SHAFT_YAML}#2`, 0.2, { isFirst: true });
    expect(await history()).toContainEqual(["shaft#1", null]);
  });

  it("has a text once, under the cause that says most", async () => {
    await keepInHistory(instructor, ownId, { source: SHAFT_YAML, cause: "restore" });
    await keepInHistory(instructor, ownId, { source: SHAFT_YAML, cause: "restore" });
    await save("x", 0);
    expect(await history()).toEqual([["shaft", "restore"]]);
  });

  it("is thinned as it grows", async () => {
    for (let turn = 0; turn < 100; turn++) await save(`${SHAFT_YAML}#${turn}`, 3 * turn);
    // About 20 of the last hour, and one for each of the four hours before it.
    expect((await history()).length).toBeLessThan(26);
    expect((await history()).length).toBeGreaterThan(20);
  });

  it("lists a version with its lines, and gives no other problem's entries", async () => {
    await publish(instructor, ownId);
    const lines = SHAFT_YAML.trimEnd().split("\n").length;
    expect(await listHistory(instructor, ownId)).toEqual([
      { key: "version-1", version: 1, cause: null, lines, time: "Wed 3 Feb 2027, 12:00 CST" },
    ]);
    await save("x", 1);
    const other = await sampleDraft(course);
    const keys = (await listHistory(instructor, ownId)).map(({ key }) => key);
    for (const key of [...keys, "draft-99999999999", "nonsense"]) {
      await expect(readHistory(instructor, other, key)).rejects.toThrow(NotFoundError);
    }
  });
});

describe("a save from an old revision", () => {
  it("is taken if it builds on the text that is stored", async () => {
    await save("first", 0);
    const second = { source: "second", revision: 1, follows: [fingerprint("first")] };
    expect(await saveDraft(instructor, ownId, second)).toEqual({ isSaved: true, revision: 3 });
    expect(await changedDraft(instructor, ownId, "3")).toBeNull();
    expect(await changedDraft(instructor, ownId, "2")).toEqual({ source: "second", revision: 3 });
  });

  it("is told if it had arrived, which an older copy of the same text does not show", async () => {
    await save("first", 1);
    await save("theirs", 2, { isFirst: true });
    const again = (minutes: number) => {
      const typedAt = DURING.getTime() + minutes * 60_000;
      return saveDraft(instructor, ownId, { source: "first", revision: 1, typedAt });
    };
    const refusal = { isSaved: false, theirs: { source: "theirs", revision: 3 } };
    expect(await again(0.9)).toEqual({ ...refusal, isInHistory: true });
    expect(await again(1.5)).toEqual(refusal);
  });
});
