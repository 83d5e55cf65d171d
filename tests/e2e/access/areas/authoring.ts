import { db } from "@/lib/db/client";
import { sampleHomework } from "../../../support/course";
import { publish, sampleDraft, samplePublished } from "../../../support/own-problem";
import { SHAFT_YAML } from "../../../support/shaft";
import { press, sees } from "../../../support/steps";
import { action, INSTRUCTOR, page, route, SIGNED_IN } from "../entries";
import { OPEN, type World } from "../world";

const TITLE = "Hollow shaft in torsion";

async function draft(world: World) {
  return { ownId: await sampleDraft(world) };
}

async function published(world: World) {
  const ownId = await samplePublished(world);
  return { ownId, templateId: ownId };
}

/** Assigned, and then published again. */
async function outdated(world: World) {
  const ownId = await samplePublished(world);
  const homework = await sampleHomework(world, { templates: [ownId], settings: OPEN });
  await publish(world.instructor, ownId, SHAFT_YAML.replace("as magnitudes", "without signs"));
  const { versionId } = await db().assignedProblem.findUniqueOrThrow({
    where: { id: homework.problemId },
  });
  return { ownId, versionId, templateId: "shaft-in-torsion", ...homework };
}

export default [
  page("/courses/[courseId]/problems", { allow: INSTRUCTOR, prepare: draft, shows: TITLE }),
  page("/editor/[ownId]", {
    allow: INSTRUCTOR,
    prepare: draft,
    shows: TITLE,
    beforeLooking: (page) => sees(page, "Worked solution"),
  }),
  page("/editor/[ownId]", {
    when: "as YAML with a fault",
    allow: INSTRUCTOR,
    prepare: async (world) => ({
      ownId: await sampleDraft(world, SHAFT_YAML.replace("T*D/(2*J)", "T + D")),
    }),
    beforeLooking: async (page) => {
      await press(page, "YAML");
      await page.locator(".cm-lint-marker-error").waitFor({ state: "attached" });
    },
  }),
  page("/editor/[ownId]", {
    when: "certified",
    allow: INSTRUCTOR,
    prepare: outdated,
    beforeLooking: async (page) => {
      await press(page, "Publish");
      await press(page, "Certify and publish");
      await sees(page, "Nothing has changed since version 2");
    },
  }),
  page("/editor/[ownId]", {
    when: "its history",
    allow: INSTRUCTOR,
    prepare: outdated,
    beforeLooking: async (page) => {
      await press(page, "Publish");
      await press(page, "Read or restore version 1");
      await sees(page, "1 marked line");
    },
  }),
  page("/library/[templateId]", {
    when: "as assigned",
    allow: INSTRUCTOR,
    prepare: outdated,
    query: ({ assignmentId, versionId }) => ({ assignment: assignmentId, version: versionId }),
    shows: "as magnitudes",
  }),
  page("/library/[templateId]", {
    when: "a course's own",
    allow: INSTRUCTOR,
    prepare: published,
    shows: TITLE,
  }),
  page("/help/writing/[guide]", {
    allow: SIGNED_IN,
    prepare: async () => ({ guide: "writing-a-problem" }),
    shows: 'href="/help/writing/problem-format"',
  }),

  route("GET /editor/[ownId]/export", { allow: INSTRUCTOR, prepare: draft, shows: TITLE }),
  route("POST /api/editor/[ownId]/draft", {
    allow: INSTRUCTOR,
    prepare: draft,
    body: () => ({ source: "title: Changed", revision: 1 }),
  }),
  route("GET /api/editor/[ownId]/since/[revision]", {
    allow: INSTRUCTOR,
    prepare: async (world) => ({ ...(await draft(world)), revision: "0" }),
    shows: TITLE,
  }),
  route("GET /api/editor/[ownId]/history", {
    allow: INSTRUCTOR,
    prepare: published,
    shows: "version-1",
  }),
  route("GET /api/editor/[ownId]/history/[key]", {
    allow: INSTRUCTOR,
    prepare: async (world) => ({ ...(await published(world)), key: "version-1" }),
    shows: TITLE,
  }),
  route("POST /api/editor/[ownId]/history", {
    allow: INSTRUCTOR,
    prepare: draft,
    body: () => ({ source: "title: Set aside", cause: "conflict" }),
  }),
  route("POST /api/editor/[ownId]/preview", {
    allow: INSTRUCTOR,
    prepare: draft,
    body: () => ({ source: SHAFT_YAML }),
    changes: false,
    shows: TITLE,
  }),
  route("POST /api/editor/[ownId]/publish", {
    allow: INSTRUCTOR,
    prepare: draft,
    body: () => ({ revision: 1 }),
  }),

  action("editor/actions#startProblem", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, title: TITLE }),
  }),
  action("editor/actions#copyFromCatalogue", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, templateId: "flywheel" }),
  }),
  action("editor/actions#copyOwnProblem", {
    allow: INSTRUCTOR,
    prepare: draft,
    input: ({ courseId, ownId }) => ({ courseId, ownId }),
  }),
  action("editor/actions#importProblem", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, file: Buffer.from(SHAFT_YAML).toString("base64") }),
  }),
  action("editor/actions#deleteOwnProblem", {
    allow: INSTRUCTOR,
    prepare: draft,
    input: ({ ownId }) => ({ ownId }),
  }),
  action("editor/actions#takeLatestVersion", {
    allow: INSTRUCTOR,
    prepare: outdated,
    input: ({ problemId }) => ({ problemId }),
  }),
];
