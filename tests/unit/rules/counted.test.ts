import { describe, expect, it } from "vitest";
import { revisedMessage } from "@/lib/course/rules/carried-message";
import { countedAnswer, countingRuleOf, standingAnswer } from "@/lib/course/rules/counted";

describe("of a part's answers", () => {
  /** "incorrect | correct" has new numbers between the two. */
  const answersOf = (text: string) =>
    text
      .split(" | ")
      .flatMap((verdicts, round) =>
        verdicts.split(" ").map((verdict) => ({ part: "a", verdict, round })),
      );

  it.each([
    ["homework", "best", "incorrect incorrect invalid", 1, 1],
    ["homework", "best", "carried incorrect", 1, 0],
    ["homework", "last", "carried incorrect", 1, 1],
    ["homework", "best", "carried correct", 1, 1],
    ["homework", "last", "correct incorrect correct", 0, 0],
    ["homework", "best", "correct | incorrect", 1, 0],
    ["homework", "last", "correct | incorrect", 1, 1],
    ["exam", "last", "correct incorrect invalid", 1, 1],
    ["exam", "last", "invalid", -1, -1],
  ])("in %s under %s, of “%s”, %i stands and %i counts", (kind, counted, text, stands, counts) => {
    const rule = countingRuleOf({ kind, counted });
    const answers = [...answersOf(text), { part: "b", verdict: "correct", round: 0 }];
    expect(answers.indexOf(standingAnswer(rule, "a", answers))).toBe(stands);
    expect(answers.indexOf(countedAnswer(rule, "a", answers))).toBe(counts);
  });

  it("the best is the one with most credit, whatever its verdict", () => {
    const answers = answersOf("carried correct");
    const rule = countingRuleOf({ kind: "homework", counted: "best" });
    const credit = ({ verdict }) => (verdict === "carried" ? 1 : 0.8);
    expect(countedAnswer(rule, "a", answers, credit)).toBe(answers[0]);
  });
});

describe("a carried answer's message", () => {
  const rule = countingRuleOf({ kind: "homework", counted: "best" });
  const parts = ["a", "b", "c", "d"].map((id) => ({ id, label: id.toUpperCase() }));
  const sent = (submissionId, part, verdict, message = "") => ({
    submissionId,
    part,
    text: `${part} ${submissionId}`,
    verdict,
    message,
  });
  const c = sent("1", "c", "carried", "From “A” and “B”. Those earlier answers are still wrong.");
  const d = sent("1", "d", "carried", "From “C”. That earlier answer is still wrong.");
  const first = [d, c, sent("1", "a", "incorrect"), sent("1", "b", "incorrect")];
  const after = (answer, ...later) =>
    revisedMessage({ rule, parts, answers: [...first, ...later] }, answer);

  it("stands until an answer that it follows from is replaced", () => {
    expect(after(d)).toBeNull();
    expect(after(c, sent("2", "a", "invalid"), sent("2", "d", "correct"))).toBeNull();
  });

  it("names what was corrected and what was not, through other carried answers too", () => {
    const message =
      "Your method is right: this follows from an earlier answer for “A”. " +
      "That part is now correct. “B” is still wrong.";
    expect(after(c, sent("2", "a", "correct"))).toBe(message);
    expect(after(d, sent("2", "a", "correct"))).toBe(message);
  });

  it("does not call an answer corrected that was within its tolerance all along", () => {
    const sensitive = { ...c, message: "From “A”. That earlier answer is within tolerance." };
    const answers = [sent("1", "a", "correct"), sensitive, d];
    expect(revisedMessage({ rule, parts, answers }, sensitive)).toBeNull();
    expect(revisedMessage({ rule, parts, answers }, d)).toBeNull();
  });

  it("tells a corrected answer from one that was only changed", () => {
    expect(after(c, sent("2", "a", "correct"), sent("2", "b", "incorrect"))).toBe(
      "Your method is right: this follows from earlier answers for “A” and “B”. " +
        "“A” is now correct. “B” has since been changed.",
    );
  });
});
