import { action, INSTRUCTOR, MARKERS, page, route, STAFF } from "../entries";

export default [
  page("/courses/[courseId]/gradebook", { allow: STAFF }),
  page("/courses/[courseId]/submissions", { allow: STAFF }),
  page("/problems/[problemId]/students/[memberId]", { allow: MARKERS, shows: "Sample Learner" }),
  route("GET /courses/[courseId]/gradebook/export", { allow: INSTRUCTOR, shows: "Sample Learner" }),
  action("problems/actions#overrideScore", {
    allow: MARKERS,
    input: ({ problemId, memberId }) => ({
      problemId,
      memberId,
      points: "10",
      reason: "Sample reason",
      seen: "1",
    }),
  }),
];
