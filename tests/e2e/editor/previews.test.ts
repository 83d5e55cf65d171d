import { expect, it } from "vitest";
import { previewPath } from "@/lib/course/authoring/preview-path";
import { db } from "@/lib/db/client";
import { useAuthors } from "../../support/authors";
import { sampleHomework } from "../../support/course";
import { publish } from "../../support/own-problem";
import { faultsOf } from "../../support/pages";
import { SHAFT_YAML } from "../../support/shaft";
import { follow, press, sees, visit } from "../../support/steps";

const start = useAuthors();

it("previews the assigned version of a problem with a catalogue name, and copies it", async () => {
  const source = `# A comment\n${SHAFT_YAML.replace("id: shaft-in-torsion", "id: flywheel")}`;
  const authors = await start(source);
  const { page, instructor, ownId } = authors;
  await publish(instructor, ownId);
  const { assignmentId, problemId } = await sampleHomework(authors, { templates: [ownId] });
  await publish(instructor, ownId, source.replace("as magnitudes", "without signs"));
  const { versionId } = await db().assignedProblem.findUniqueOrThrow({ where: { id: problemId } });

  await visit(page, previewPath({ templateId: "flywheel", versionId, assignmentId }));
  await follow(page, "Next variant");
  await sees(page, "as magnitudes");
  expect(await faultsOf(page, "library earlier version")).toEqual([]);
  await follow(page, "See the latest version");
  await sees(page, "without signs");
  await page.goBack();
  await sees(page, "as magnitudes");

  await press(page, "Copy and edit");
  await sees(page, "Hollow shaft in torsion (copy)");
  const id = page.url().split("/").at(-1);
  const { draft } = await db().courseProblem.findUniqueOrThrow({ where: { id } });
  expect(draft).toBe(
    source.replace("flywheel", "flywheel-copy").replace("in torsion", "in torsion (copy)"),
  );
});
