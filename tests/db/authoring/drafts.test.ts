import { beforeAll, describe, expect, it } from "vitest";
import { openDraft, previewDraft, saveDraft } from "@/lib/course/authoring/drafts";
import { listOwnProblems, startProblem } from "@/lib/course/authoring/problems";
import { db } from "@/lib/db/client";
import { enrol, sampleCourse } from "../../support/course";
import { useDatabase } from "../../support/database";
import { sampleDraft } from "../../support/own-problem";
import { SHAFT_YAML } from "../../support/shaft";

useDatabase();
let course, instructor, colleague, ownId;
beforeAll(async () => {
  course = await sampleCourse();
  instructor = course.instructor;
  colleague = await enrol(course.courseId, "instructor");
  ownId = await sampleDraft(course);
});

describe("saving", () => {
  it("keeps a text that is not YAML, under the last title that could be read", async () => {
    const id = await startProblem(instructor, course.courseId, { title: "Träger 2" });
    expect((await openDraft(instructor, id)).source).toContain("id: trager-2\n");
    await saveDraft(instructor, id, { source: "title: [half", revision: 1 });
    expect(await openDraft(instructor, id)).toMatchObject({ source: "title: [half", revision: 2 });
    const { problems } = await listOwnProblems(instructor, course.courseId);
    expect(problems).toContainEqual(expect.objectContaining({ id, title: "Träger 2" }));
  });

  it("takes one of two saves of a revision, and shows it to the other editor", async () => {
    const id = await sampleDraft(course);
    const outcomes = await Promise.all([
      saveDraft(instructor, id, { source: "mine", revision: 1 }),
      saveDraft(colleague, id, { source: "yours", revision: 1 }),
    ]);
    const { source } = await openDraft(instructor, id);
    const winner = ["mine", "yours"].indexOf(source);
    expect(outcomes[winner]).toEqual({ isSaved: true, revision: 2 });
    expect(outcomes[1 - winner]).toEqual({ isSaved: false, theirs: { source, revision: 2 } });
  });

  it("sees no conflict in a save that is sent again", async () => {
    const id = await sampleDraft(course);
    const save = () => saveDraft(instructor, id, { source: "once", revision: 1 });
    expect([await save(), await save()]).toEqual(Array(2).fill({ isSaved: true, revision: 2 }));
  });

  it("stores what PostgreSQL cannot as a replacement character", async () => {
    const id = await sampleDraft(course);
    await saveDraft(instructor, id, { source: "a\0b\ud800", revision: 1, title: "\0" });
    const expected = { source: "a\ufffdb\ufffd", title: "Untitled problem" };
    expect(await openDraft(instructor, id)).toMatchObject(expected);
  });

  it("refuses over a million characters, and keeps the draft", async () => {
    const save = saveDraft(instructor, ownId, { source: "#".repeat(1_000_001), revision: 1 });
    await expect(save).rejects.toThrow("at most a million characters");
    expect((await openDraft(instructor, ownId)).source).toBe(SHAFT_YAML);
  });

  it("refuses a course's 201st problem", async () => {
    const { courseId, instructor } = await sampleCourse();
    const row = { courseId, title: "Sample", draft: "", savedAt: new Date() };
    await db().courseProblem.createMany({ data: Array(199).fill(row) });
    await startProblem(instructor, courseId, { title: "The last" });
    const start = startProblem(instructor, courseId, { title: "One more" });
    await expect(start).rejects.toThrow("at most 200");
  });
});

describe("the preview", () => {
  const preview = (source: string, more = {}) =>
    previewDraft(instructor, ownId, { source, ...more });

  it("marks tried answers, and carries an error", async () => {
    const { givens } = (await preview(SHAFT_YAML)).view!.problem;
    const { T, D } = Object.fromEntries(
      givens.map(({ name, text }) => [name, parseFloat(text.replace(/\s/g, ""))]),
    );
    const answers = { J: "123456 mm^4", tau: `${(1000 * T * D) / 2 / 123456} MPa` };
    const { parts } = (await preview(SHAFT_YAML, { answers })).view!;
    expect(parts.map(({ mark }) => mark?.verdict)).toEqual(["incorrect", "carried", undefined]);
  });

  it.each([
    ["an unknown name", "T*D/(2*J)", "T*Q/(2*J)", "steps.tau.formula", /Q/],
    ["a cycle", "pi*(D^4 - d^4)/32", "T*D/(2*tau)", "steps.tau.formula", /circle/],
    ["a length added to a torque", "T*D/(2*J)", "T + D", "steps.tau.formula", /adds/],
    ["a result that is not finite", "T*L/(G*J)", "L/(D - D)", "steps.theta", /not finite/],
    ["a rule that cannot be met", "tau < 0.8*Ssy", "D < d", "sound.0", /No sound variant/],
    ["an unknown placeholder", "{{L}}", "{{length}}", "statement", /length/],
    ["broken TeX", "as magnitudes", "$\\tua$", "statement", /no command \\tua/],
  ])("places %s at its field", async (_, right, wrong, path, message) => {
    const { faults, view } = await preview(SHAFT_YAML.replace(right, wrong));
    expect(view).toBeNull();
    expect(faults[0]!.path).toContain(path);
    expect(faults[0]!.message).toMatch(message);
  });

  it("gives a fault its line", async () => {
    const source = SHAFT_YAML.replace("T*D/(2*J)", "T + D");
    const [{ line }] = (await preview(source)).faults;
    expect(source.split("\n")[line - 1]).toBe("    formula: T + D");
  });

  it.each([
    ["size", `${SHAFT_YAML}#${"x".repeat(700_000)}`, /at most 700 kB/],
    ["nesting", `title: ${"[".repeat(5000)}${"]".repeat(5000)}`, /nested at most 30 deep/],
    ["a formula's length", SHAFT_YAML.replace("T*D/", `${"1*".repeat(600)}T*D/`), /at most 1000/],
  ])("names the limit on %s", async (_, source, message) => {
    expect((await preview(source)).faults[0]!.message).toMatch(message);
  });
});
