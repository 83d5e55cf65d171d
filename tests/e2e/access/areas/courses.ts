import { invitePeople } from "@/lib/course/people/invitations";
import { db } from "@/lib/db/client";
import { action, ANYONE, INSTRUCTOR, MEMBERS, page, STAFF, TEACHERS } from "../entries";
import { COURSE, PASSWORD, type World } from "../world";

const NEWCOMER = { name: "Sample Newcomer", email: "newcomer@sample.example", password: PASSWORD };

async function invitation({ instructor, courseId }: World) {
  const { email } = NEWCOMER;
  const { links } = await invitePeople(instructor, courseId, { people: email, role: "student" });
  const { id } = await db().member.findFirstOrThrow({ where: { courseId, email } });
  return { memberId: id, token: links[0]!.path.split("/").at(-1)! };
}

const PEOPLE = "courses/[courseId]/people/actions";
const ALREADY_PLACED = Object.fromEntries([...MEMBERS, "removed"].map((caller) => [caller, 409]));

export default [
  page("/courses/new", { allow: TEACHERS }),
  page("/courses/[courseId]", {
    allow: MEMBERS,
    shows: COURSE.title,
    lookAs: ["instructor", "student"],
  }),
  page("/courses/[courseId]/people", { allow: STAFF, prepare: invitation }),
  page("/courses/[courseId]/settings", { allow: INSTRUCTOR }),
  page("/courses/[courseId]/log", { allow: INSTRUCTOR }),
  page("/join", { allow: ANYONE }),

  action("courses/actions#createCourse", {
    allow: TEACHERS,
    despiteArchive: true,
    input: () => COURSE,
  }),
  action("courses/actions#updateCourse", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ ...COURSE, courseId, code: "ME 341" }),
  }),
  action("join/actions#joinCourse", {
    allow: ANYONE.filter((caller) => caller !== "removed"),
    refusals: { removed: 409 },
    // A known fault: joining does not yet refuse an archived course.
    despiteArchive: true,
    // Joining again changes nothing.
    changes: false,
    prepare: async ({ courseId }) => ({
      code: (await db().course.findUniqueOrThrow({ where: { id: courseId } })).joinCode!,
    }),
    input: ({ code }) => ({ ...NEWCOMER, code }),
  }),
  action("welcome/[token]/actions#accept", {
    when: "into a course",
    allow: ["signedOut", "outsider", "otherInstructor", "admin"],
    refusals: ALREADY_PLACED,
    // A known fault: joining does not yet refuse an archived course.
    despiteArchive: true,
    prepare: invitation,
    input: ({ token }) => ({ ...NEWCOMER, token }),
  }),
  action(`${PEOPLE}#invitePeople`, {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, people: NEWCOMER.email, role: "instructor" }),
  }),
  action(`${PEOPLE}#renewInvitation`, {
    allow: INSTRUCTOR,
    prepare: invitation,
    input: ({ memberId }) => ({ memberId }),
  }),
  action(`${PEOPLE}#setJoiningByCode`, {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, joining: "on" }),
  }),
  action(`${PEOPLE}#changeRole`, {
    allow: INSTRUCTOR,
    input: ({ memberId }) => ({ memberId, role: "instructor" }),
  }),
  action(`${PEOPLE}#removeMember`, { allow: INSTRUCTOR, input: ({ memberId }) => ({ memberId }) }),
  action(`${PEOPLE}#restoreMember`, {
    allow: INSTRUCTOR,
    input: ({ removed }) => ({ memberId: removed.memberId }),
  }),
];
