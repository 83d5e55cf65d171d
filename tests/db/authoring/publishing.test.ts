import { beforeEach, describe, expect, it } from "vitest";
import { createAssignment } from "@/lib/course/assignments/assignments";
import { addProblem } from "@/lib/course/assignments/problems";
import { openDraft, previewDraft, saveDraft } from "@/lib/course/authoring/drafts";
import { deleteOwnProblem, exportProblem, listOwnProblems } from "@/lib/course/authoring/problems";
import { publishDraft } from "@/lib/course/authoring/publish";
import { takeLatestVersion } from "@/lib/course/authoring/uses";
import { createCourse } from "@/lib/course/courses";
import { browseLibrary, previewProblem } from "@/lib/course/library";
import { db } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
import { enrol, HOMEWORK, sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";
import { publish, sampleDraft, samplePublished } from "../../support/own-problem";
import { SHAFT_YAML } from "../../support/shaft";

const DOUBLED = SHAFT_YAML.replace("T*L/(G*J)", "2*T*L/(G*J)");

useDatabase();
let course, instructor;
beforeEach(async () => {
  course = await sampleCourse();
  instructor = course.instructor;
});

async function ownShelf(actor, assignment?: string) {
  const { shelves } = await browseLibrary(actor, { search: "", assignment });
  return shelves.filter(({ isOwn }) => isOwn).flatMap(({ entries }) => entries.map(({ id }) => id));
}

describe("publishing", () => {
  it("certifies both systems of units, logs, and shelves the problem", async () => {
    const ownId = await sampleDraft(course);
    expect(await ownShelf(instructor)).toEqual([]);
    const { version, certificates } = await publish(instructor, ownId);
    expect(version).toEqual({ number: 1, isNew: true });
    expect(certificates.map(({ units }) => units)).toEqual(["si", "us"]);
    const counted = certificates[0]!.spread.map(({ bins }) =>
      bins.reduce((n, b) => n + b.count, 0),
    );
    expect(counted).toEqual([1000, 1000, 1000]);
    expect(await ownShelf(instructor)).toEqual([ownId]);
    const logged = await db().logEntry.findMany({ where: { courseId: course.courseId } });
    expect(JSON.stringify(logged)).toContain("Published version 1");
  });

  it("makes no version of a draft with a fault, or that misses its pinned example", async () => {
    const ownId = await sampleDraft(course, SHAFT_YAML.replace("T*D/(2*J)", "T + D"));
    const faulty = await publish(instructor, ownId);
    expect(faulty).toMatchObject({ version: null, faults: [{ path: "steps.tau.formula" }] });

    // 500 × 1 / (80e9 × 2.356e-7) rad is 1.52°.
    const example = `examples:
  - givens: { D: 40 mm, d: 20 mm, L: 1 m, T: 500 N*m, G: 80 GPa }
    answers: { theta: 1.52 deg }\n`;
    const missed = await publish(instructor, ownId, DOUBLED + example);
    expect(missed.version).toBeNull();
    const failed = missed.certificates[0]!.checks.filter(({ passed }) => !passed);
    expect(failed.map(({ id }) => id)).toEqual(["examples"]);
    expect((await publish(instructor, ownId, SHAFT_YAML + example)).version?.number).toBe(1);
  });

  it("refuses a text that the publisher has not seen", async () => {
    const ownId = await sampleDraft(course);
    await saveDraft(instructor, ownId, { source: DOUBLED, revision: 1 });
    await expect(publishDraft(instructor, ownId, { revision: 1 })).rejects.toThrow("elsewhere");
  });

  it("makes one version when two instructors publish at once", async () => {
    const ownId = await sampleDraft(course);
    const colleague = await enrol(course.courseId, "instructor");
    const both = await Promise.all([publish(instructor, ownId), publish(colleague, ownId)]);
    expect(both.map(({ version }) => version!.number)).toEqual([1, 1]);
  });

  it("refuses the twin of another of the course's problems", async () => {
    await samplePublished(course);
    await expect(samplePublished(course)).rejects.toThrow("has this very problem already");
  });
});

describe("versions", () => {
  it("leaves each as it was published, and makes none for a comment", async () => {
    const ownId = await samplePublished(course);
    const commented = `# A note\n${DOUBLED}`;
    expect((await publish(instructor, ownId, DOUBLED)).version).toEqual({ number: 2, isNew: true });
    expect((await publish(instructor, ownId, commented)).version?.isNew).toBe(false);
    const status = async () => (await listOwnProblems(instructor, course.courseId)).problems[0];
    expect(await status()).toMatchObject({ version: 2, hasUnpublishedChanges: false });

    await saveDraft(instructor, ownId, { source: "scrapped", revision: 3 });
    expect(await status()).toMatchObject({ version: 2, hasUnpublishedChanges: true });
    expect((await exportProblem(instructor, ownId, "1")).body).toBe(SHAFT_YAML);
    await expect(exportProblem(instructor, ownId, "3")).rejects.toThrow(NotFoundError);
  });

  it("lets students who have started keep their numbers and answers", async () => {
    const ownId = await samplePublished(course);
    const { problemId } = await sampleHomework(course, { templates: [ownId] });
    const before = await sitDown(course.student, problemId);
    await publish(instructor, ownId, DOUBLED);
    await expect(takeLatestVersion(instructor, problemId)).rejects.toThrow("have started");

    const after = await sitDown(course.student, problemId);
    expect(after.shown).toEqual(before.shown);
    const receipt = await after.submit(before.right);
    expect(receipt.map(({ verdict }) => verdict)).toEqual(Array(3).fill("correct"));
    const { uses } = await openDraft(instructor, ownId);
    expect(uses).toMatchObject([{ version: 1, isLatest: false, isStarted: true }]);
  });

  it("moves an assignment that only staff have tried", async () => {
    const ownId = await samplePublished(course);
    const { problemId } = await sampleHomework(course, { templates: [ownId] });
    await sitDown(instructor, problemId);
    await publish(
      instructor,
      ownId,
      SHAFT_YAML.replace("  J: { label: Polar second moment }\n", ""),
    );
    await takeLatestVersion(instructor, problemId);
    for (const member of [instructor, course.student]) {
      expect(Object.keys((await sitDown(member, problemId)).right)).toEqual(["tau", "theta"]);
    }
  });

  it("deletes a problem only if no assignment has it", async () => {
    const [used, unused] = [await samplePublished(course), await samplePublished(course, DOUBLED)];
    await sampleHomework(course, { templates: [used] });
    await expect(deleteOwnProblem(instructor, used)).rejects.toThrow("Homework 1 has this problem");
    await deleteOwnProblem(instructor, unused);
    expect(await ownShelf(instructor)).toEqual([used]);
  });
});

describe("another course", () => {
  it("cannot read, change or set the problem", async () => {
    const ownId = await samplePublished(course);
    const { instructor: stranger, courseId } = await sampleCourse();
    const assignmentId = await createAssignment(stranger, courseId, HOMEWORK);
    for (const reach of [
      () => openDraft(stranger, ownId),
      () => saveDraft(stranger, ownId, { source: "", revision: 1 }),
      () => previewDraft(stranger, ownId, { source: "" }),
      () => publishDraft(stranger, ownId, { revision: 1 }),
      () => exportProblem(stranger, ownId, "1"),
      () => deleteOwnProblem(stranger, ownId),
      () => previewProblem(stranger, ownId, {}),
      () => addProblem(stranger, assignmentId, ownId),
      () => addProblem(stranger, assignmentId, "shaft-in-torsion"),
    ]) {
      await expect(reach()).rejects.toThrow(NotFoundError);
    }
    expect(await ownShelf(stranger)).toEqual([]);
  });

  it("cannot set it even under the same instructor", async () => {
    const ownId = await samplePublished(course);
    const settings = { code: "ME 341", title: "Sample sequel", timeZone: "UTC" };
    const courseId = await createCourse(instructor, settings);
    const assignmentId = await createAssignment(instructor, courseId, HOMEWORK);
    expect(await ownShelf(instructor, assignmentId)).toEqual([]);
    await expect(addProblem(instructor, assignmentId, ownId)).rejects.toThrow(NotFoundError);
  });

  it("does not follow the original once it has imported the file", async () => {
    const original = await samplePublished(course);
    const other = await sampleCourse();
    const copy = await samplePublished(other);
    const { problemId } = await sampleHomework(other, { templates: [copy] });
    await publish(instructor, original, DOUBLED);
    await takeLatestVersion(other.instructor, problemId);
    await deleteOwnProblem(instructor, original);
    const { uses } = await openDraft(other.instructor, copy);
    expect(uses).toMatchObject([{ version: 1, isLatest: true }]);
  });
});

it("a sign-in through an LMS finds nothing in the library of a course outside it", async () => {
  await samplePublished(course);
  const url = "https://lms.sample.example";
  const urls = { issuer: url, authUrl: url, tokenUrl: url, keysUrl: url };
  const { id: platformId } = await db().ltiPlatform.create({
    data: { ...urls, name: "Sample LMS", clientId: "sample" },
  });
  const settings = { code: "ME 341", title: "Sample course", timeZone: "UTC" };
  const id = await createCourse(instructor, settings);
  await db().course.update({ where: { id }, data: { platformId } });

  const launched = { ...instructor, canTeach: false, platformId };
  expect(await ownShelf(launched)).toEqual([]);
  expect((await previewProblem(launched, "flywheel", {})).courses).toMatchObject([{ id }]);
});
