import { beforeAll, describe, expect, it } from "vitest";
import { openDraft } from "@/lib/course/authoring/drafts";
import { copyOwnProblem } from "@/lib/course/authoring/problems";
import { previewProblem } from "@/lib/course/library";
import { db } from "@/lib/db/client";
import { NotFoundError } from "@/lib/service/errors";
import { sampleCourse, sampleHomework } from "../../support/course";
import { useDatabase } from "../../support/database";
import { publish, sampleDraft, samplePublished } from "../../support/own-problem";
import { SHAFT_YAML } from "../../support/shaft";

const NAMESAKE = SHAFT_YAML.replace("id: shaft-in-torsion", "id: flywheel");

useDatabase();
let course, instructor, namesake, shaft, assignment, versions;
beforeAll(async () => {
  course = await sampleCourse();
  instructor = course.instructor;
  namesake = await samplePublished(course, NAMESAKE);
  shaft = await samplePublished(course);
  const templates = ["flywheel", namesake, shaft];
  assignment = (await sampleHomework(course, { templates })).assignmentId;
  await publish(instructor, namesake, NAMESAKE.replace("Hollow", "Revised"));
  const where = { assignmentId: assignment };
  const rows = await db().assignedProblem.findMany({ where, orderBy: { position: "asc" } });
  versions = rows.map(({ versionId }) => versionId);
});

describe("the preview of an assigned problem", () => {
  it("tells the course's own from the catalogue's of the same short name", async () => {
    const preview = (version) => previewProblem(instructor, "flywheel", { assignment, version });
    expect(await preview(versions[0])).toMatchObject({ id: "flywheel", own: null, isLatest: true });
    expect(await preview(versions[1])).toMatchObject({
      ...{ id: namesake, own: { version: 1 }, isLatest: false },
      problem: { title: "Hollow shaft in torsion" },
    });
  });

  it("is found by an address that has only its short name", async () => {
    expect((await previewProblem(instructor, "shaft-in-torsion", { assignment })).id).toBe(shaft);
  });

  it("never shows another course's version", async () => {
    const other = await sampleCourse();
    const query = { assignment: (await sampleHomework(other)).assignmentId, version: versions[2] };
    const preview = previewProblem(other.instructor, "shaft-in-torsion", query);
    await expect(preview).rejects.toThrow(NotFoundError);
  });
});

describe("a copy of an own problem", () => {
  const copy = async (ownId: string, version?: string) =>
    openDraft(instructor, await copyOwnProblem(instructor, course.courseId, ownId, version));

  it("is of the draft or a version, and can be published beside it", async () => {
    expect((await copy(namesake)).title).toBe("Revised shaft in torsion (copy)");
    const { id, title } = await copy(namesake, "1");
    expect(title).toBe("Hollow shaft in torsion (copy)");
    expect((await publish(instructor, id)).version).toEqual({ number: 1, isNew: true });
  });

  it("keeps a draft that cannot be read", async () => {
    const source = "statement: [half";
    const copied = await copy(await sampleDraft(course, source));
    expect(copied).toMatchObject({ source, title: "Untitled problem (copy)" });
  });

  it("is refused to an instructor of another course", async () => {
    const other = await sampleCourse();
    const theft = copyOwnProblem(other.instructor, other.courseId, shaft);
    await expect(theft).rejects.toThrow(NotFoundError);
  });
});
