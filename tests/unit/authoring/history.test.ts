import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { changeBetween, isLargeDeletion } from "@/lib/course/authoring/editing/text-changes";
import { UndoStack } from "@/lib/course/authoring/editing/undo-stack";
import { thinOut } from "@/lib/course/authoring/history/thinning";
import { SHAFT_YAML } from "../../support/shaft";

const text = fc.string({ unit: fc.constantFrom("a", "b", "\n") });

it("finds a change that turns any text into any other", () => {
  const property = fc.property(text, text, (before, after) => {
    const { from, to, insert } = changeBetween(before, after);
    expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ["one key over everything", "x", true],
  ["a longer text pasted over it", "other words ".repeat(500), true],
  ["two steps removed", SHAFT_YAML.replace(/ {2}tau:\n[^]*radians\.\n/, ""), true],
  ["a word removed", SHAFT_YAML.replace("Hollow ", ""), false],
  ["a letter changed at each end", SHAFT_YAML.replace("Hollow", "H").replace("2*tau", "3"), false],
  ["its lines reordered", SHAFT_YAML.split("\n").reverse().join("\n"), false],
])("tells whether %s is a large deletion", (_, after, expected) => {
  expect(isLargeDeletion(SHAFT_YAML, after)).toBe(expected);
});

describe("undo", () => {
  it("takes a run of typing as one step, which a pause or another place ends", () => {
    const stack = new UndoStack();
    stack.record("one two", "one twoa", 0);
    stack.record("one twoa", "one twoab", 100);
    stack.record("one twoab", "one twoabc", 5000);
    stack.record("one twoabc", "Xone twoabc", 5100);
    expect(stack.undo("Xone twoabc")).toBe("one twoabc");
    expect(stack.undo("one twoabc")).toBe("one twoab");
    expect(stack.undo("one twoab")).toBe("one two");
    expect(stack.canUndo).toBe(false);
    expect(stack.redo("one two")).toBe("one twoab");
  });

  it("never joins a large change to the typing before it", () => {
    const stack = new UndoStack();
    stack.record(SHAFT_YAML, `${SHAFT_YAML}#`, 0);
    stack.record(`${SHAFT_YAML}#`, "x", 10);
    expect(stack.undo("x")).toBe(`${SHAFT_YAML}#`);
  });
});

describe("thinning", () => {
  const now = new Date("2027-02-03T12:00:00Z");
  /** Each has its age in minutes as its id. */
  const aged = (minutes: number, cause: string | null = null, bytes = 1000) => ({
    ...{ id: minutes, cause, bytes },
    savedAt: new Date(now.getTime() - minutes * 60_000),
  });
  const recent = [1, 2, 3, 4, 5].map((minutes) => aged(minutes));

  it("keeps the last hour, the latest of each hour and day, and all that have a cause", () => {
    const hours = [aged(50), aged(55), aged(130), aged(140), aged(150, "deletion"), aged(190)];
    const days = [aged(3000), aged(3100), aged(3200, "conflict"), aged(4500)];
    expect(thinOut([...recent, ...hours, ...days], now)).toEqual([140, 3100]);
  });

  it("meets the limit on size with plain drafts first, and then with the oldest", () => {
    const large = [aged(10, "restore", 9e6), aged(20, null, 9e6), aged(30, "deletion", 9e6)];
    expect(thinOut([...recent, ...large], now)).toEqual([20]);
    expect(thinOut([...recent, ...large, aged(40, "conflict", 9e6)], now)).toEqual([20, 40]);
  });

  it("keeps at most 200", () => {
    const many = Array.from({ length: 202 }, (_, minutes) => aged(minutes, "deletion"));
    expect(thinOut(many, now)).toEqual([201, 200]);
  });
});
