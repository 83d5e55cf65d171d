import { action, INSTRUCTOR, MEMBERS, page, TEACHERS } from "../entries";
import { COURSE } from "../world";

export default [
  page("/courses/new", { allow: TEACHERS }),
  page("/courses/[courseId]", {
    allow: MEMBERS,
    shows: COURSE.title,
    lookAs: ["instructor", "student"],
  }),
  page("/courses/[courseId]/settings", { allow: INSTRUCTOR }),
  page("/courses/[courseId]/log", { allow: INSTRUCTOR }),

  action("courses/actions#createCourse", {
    allow: TEACHERS,
    despiteArchive: true,
    input: () => COURSE,
  }),
  action("courses/actions#updateCourse", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ ...COURSE, courseId, code: "ME 341" }),
  }),
];
