import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scoreProblem, type ScoredAnswer, type ScorePolicy } from "@/lib/course/rules/score";
import { formatEarned, formatPercent } from "@/lib/course/rules/score-text";

const POLICY: ScorePolicy = {
  parts: ["a", "b", "c", "d"],
  droppedParts: [],
  points: 20,
  carriedPercent: 100,
  counted: "best",
  attemptPenaltyPercent: 0,
  latePenaltyPercent: 0,
};

function answer(part: string, verdict: ScoredAnswer["verdict"], more = {}): ScoredAnswer {
  return { part, verdict, usedAttempt: verdict !== "invalid", round: 1, daysLate: 0, ...more };
}

function earned(policy: Partial<ScorePolicy>, answers: ScoredAnswer[], overrides = []) {
  return scoreProblem({ ...POLICY, ...policy }, answers, overrides).earned;
}

describe("a problem's score", () => {
  it("shares the points equally among the parts", () => {
    expect(earned({}, [answer("a", "correct"), answer("b", "incorrect")])).toBe(5);
  });

  it("multiplies the carried credit and both penalties", () => {
    const policy = { carriedPercent: 50, attemptPenaltyPercent: 10, latePenaltyPercent: 20 };
    const answers = [answer("a", "incorrect"), answer("a", "carried", { daysLate: 2 })];
    expect(earned(policy, answers)).toBeCloseTo(5 * 0.5 * 0.9 * 0.6, 12);
  });

  it("counts the best answer or the last", () => {
    const answers = [answer("a", "carried"), answer("a", "incorrect")];
    expect(earned({ counted: "best" }, answers)).toBe(5);
    expect(earned({ counted: "last" }, answers)).toBe(0);
  });

  it("charges nothing for a repeat, and starts counting again with new numbers", () => {
    const policy = { attemptPenaltyPercent: 25 };
    const repeat = answer("a", "incorrect", { usedAttempt: false });
    expect(earned(policy, [answer("a", "incorrect"), repeat, answer("a", "correct")])).toBe(3.75);
    expect(earned(policy, [answer("a", "incorrect"), answer("a", "correct", { round: 2 })])).toBe(
      5,
    );
  });

  it("shares a dropped part's points among the rest", () => {
    const answers = [answer("a", "correct"), answer("d", "correct")];
    expect(earned({ droppedParts: ["c", "d"] }, answers)).toBe(10);
  });
});

describe("the score rules, for any policy and any work", () => {
  const percent = fc.integer({ min: 0, max: 100 });
  const part = fc.constantFrom(...POLICY.parts);
  const policies = fc.record({
    parts: fc.constant(POLICY.parts),
    droppedParts: fc.subarray(POLICY.parts, { maxLength: 3 }),
    points: fc.integer({ min: 0, max: 100_000 }).map((cents) => cents / 100),
    carriedPercent: percent,
    counted: fc.constantFrom("best", "last"),
    attemptPenaltyPercent: percent,
    latePenaltyPercent: percent,
  });
  const anAnswer = fc.record({
    part,
    verdict: fc.constantFrom("correct", "carried", "incorrect"),
    usedAttempt: fc.boolean(),
    round: fc.constant(1),
    daysLate: fc.nat(4),
  });
  const work = fc.array(anAnswer, { maxLength: 15 });
  const credit = percent.map((value) => value / 100);
  const overrides = fc.array(fc.record({ part: fc.option(part), credit: fc.option(credit) }));
  const DUST = 1e-9;

  function holds(...args) {
    fc.assert(fc.property(...args), { seed: 340, numRuns: 500 });
  }

  it("stays between nothing and full marks", () => {
    holds(policies, work, overrides, (policy, answers, given) => {
      expect(earned(policy, answers, given)).toBeGreaterThanOrEqual(0);
      expect(earned(policy, answers, given)).toBeLessThanOrEqual(policy.points + DUST);
    });
  });

  it("gives full marks for right answers at the first attempt and on time", () => {
    holds(policies, (policy) => {
      const answers = POLICY.parts.map((id) => answer(id, "correct"));
      expect(earned(policy, answers)).toBeCloseTo(policy.points, 9);
    });
  });

  it("never falls with a further answer while the best counts", () => {
    holds(policies, work, anAnswer, (policy, answers, next) => {
      const best = { ...policy, counted: "best" };
      expect(earned(best, [...answers, next])).toBeGreaterThanOrEqual(earned(best, answers));
      expect(earned(best, answers)).toBeGreaterThanOrEqual(earned(policy, answers));
    });
  });

  it("is unmoved by an unreadable answer, wherever it comes", () => {
    holds(policies, work, part, fc.nat(15), (policy, answers, id, index) => {
      const withInvalid = answers.toSpliced(index, 0, answer(id, "invalid"));
      expect(earned(policy, withInvalid)).toBe(earned(policy, answers));
    });
  });

  it("never rises with lateness or with a penalty", () => {
    holds(policies, work, (policy, answers) => {
      const later = answers.map((one) => ({ ...one, daysLate: one.daysLate + 1 }));
      const lenient = { ...policy, attemptPenaltyPercent: 0, latePenaltyPercent: 0 };
      expect(earned(policy, later)).toBeLessThanOrEqual(earned(policy, answers));
      expect(earned(policy, answers)).toBeLessThanOrEqual(earned(lenient, answers));
    });
  });

  it("follows the latest override, and returns when that is withdrawn", () => {
    holds(policies, work, overrides, credit, (policy, answers, given, value) => {
      const whole = [...given, { part: null, credit: value }];
      expect(earned(policy, answers, whole)).toBe(value * policy.points);
      const withdrawals = [null, ...POLICY.parts].map((id) => ({ part: id, credit: null }));
      expect(earned(policy, answers, [...whole, ...withdrawals])).toBe(earned(policy, answers));
    });
  });
});

describe("a printed score", () => {
  it.each([
    [2, 3, "66.67"],
    [99.6, 100, "99.6"],
    [99.999, 100, "99.99"],
    [0.1 + 0.2, 0.3, "100"],
    [0, 0, ""],
  ])("gives %d of %d as “%s” percent", (earned, possible, text) => {
    expect(formatPercent({ earned, possible })).toBe(text);
  });

  it("rounds a half up, and six sixths to the whole", () => {
    expect(formatEarned({ earned: 1.005, possible: 10 })).toBe("1.01");
    expect(formatEarned({ earned: 9.999999999999998, possible: 10 })).toBe("10");
  });
});
