import { sampleHomework, sitDown } from "../../../support/course";
import { page, STAFF } from "../entries";
import { OPEN, type World } from "../world";

/** The world's student hands in a classmate's answers. */
async function copiedWork(world: World) {
  const { assignmentId, problemId } = await sampleHomework(world, {
    templates: ["open-s-link"],
    settings: OPEN,
  });
  const source = await sitDown(world.classmate, problemId);
  await source.submit(source.right);
  await (await sitDown(world.student, problemId)).submit(source.right);
  return { assignmentId };
}

export default [
  page("/assignments/[assignmentId]/insight", { allow: STAFF, shows: "Who has not started" }),
  page("/assignments/[assignmentId]/insight/matches", {
    allow: STAFF,
    shows: "For you to judge",
    prepare: copiedWork,
    lookAs: ["instructor"],
  }),
];
