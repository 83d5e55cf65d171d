import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { catalogueIds } from "@/lib/catalogue";
import { openDraft, previewDraft } from "@/lib/course/authoring/drafts";
import { copyFromCatalogue, exportProblem, importProblem } from "@/lib/course/authoring/problems";
import { sampleCourse } from "../../support/course";
import { useDatabase } from "../../support/database";
import { publish } from "../../support/own-problem";
import { SHAFT_YAML } from "../../support/shaft";

useDatabase();
let courseId, instructor;
beforeAll(async () => {
  ({ courseId, instructor } = await sampleCourse());
});

const take = (file: string | Buffer) => importProblem(instructor, courseId, Buffer.from(file));

it.each([
  ["UTF-8", Buffer.from(SHAFT_YAML)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${SHAFT_YAML}`)],
  ["UTF-16", Buffer.from(`\ufeff${SHAFT_YAML}`, "utf16le")],
  ["Windows line endings", Buffer.from(SHAFT_YAML.replaceAll("\n", "\r\n"))],
  ["old Mac line endings", Buffer.from(SHAFT_YAML.replaceAll("\n", "\r"))],
])("exports what it imported from %s", async (_, file) => {
  expect(await exportProblem(instructor, await take(file))).toMatchObject({
    filename: "hollow-shaft-in-torsion.yaml",
    body: SHAFT_YAML,
  });
});

it("imports a file with faults, to be put right", async () => {
  const source = SHAFT_YAML.replace("topic: torsion", "topic: [torsion");
  expect((await openDraft(instructor, await take(source))).source).toBe(source);
});

it.each([
  ["an empty file", "", /not empty/],
  ["a roster", "name,email\nSample,a@sample.example\n", /not a problem file/],
  ["other YAML with a title", "title: Minutes\nauthor: Sample\n", /not a problem file/],
  ["a picture", readFileSync("tests/fixtures/pictures/plain.png"), /not UTF-8/],
  ["Windows-1252", Buffer.from("format: 1\ntitle: 5 µm", "latin1"), /Save it again as UTF-8/],
  ["a file past the limit", "#".repeat(700_001), /at most 700 kB/],
])("refuses %s, and says why", async (_, file, message) => {
  await expect(take(file)).rejects.toThrow(message);
});

it("keeps a title out of the download's header", async () => {
  const ownId = await take('format: 1\ntitle: "a\\"; b=\\r\\nSet-Cookie: ../c"');
  expect((await exportProblem(instructor, ownId)).filename).toBe("a-b-set-cookie-c.yaml");
});

it.each(catalogueIds())("copies %s as a draft that works", async (id) => {
  const ownId = await copyFromCatalogue(instructor, courseId, id);
  const { source } = await openDraft(instructor, ownId);
  const { faults, view } = await previewDraft(instructor, ownId, { source });
  expect(faults).toEqual([]);
  expect(view!.problem.title).toMatch(/\(copy\)$/);
});

it("publishes a copy of a problem that the catalogue builds on a family", async () => {
  const ownId = await copyFromCatalogue(instructor, courseId, "open-s-link");
  expect((await publish(instructor, ownId)).version?.number).toBe(1);
});
