import { invitePeople } from "@/lib/course/people/invitations";
import { previewUpload } from "@/lib/course/roster/upload";
import { db } from "@/lib/db/client";
import { action, ANYONE, INSTRUCTOR, MEMBERS, page, route, STAFF } from "../entries";
import { PASSWORD, type World } from "../world";

const NEWCOMER = { name: "Sample Newcomer", email: "newcomer@sample.example", password: PASSWORD };
const ROSTER = { text: `${NEWCOMER.name} <${NEWCOMER.email}>` };

async function invitation({ instructor, courseId }: World) {
  const { email } = NEWCOMER;
  const { links } = await invitePeople(instructor, courseId, { people: email, role: "student" });
  const { id } = await db().member.findFirstOrThrow({ where: { courseId, email } });
  return { memberId: id, token: links[0]!.path.split("/").at(-1)! };
}

const PEOPLE = "courses/[courseId]/people/actions";
const ALREADY_PLACED = Object.fromEntries([...MEMBERS, "removed"].map((caller) => [caller, 409]));

export default [
  page("/courses/[courseId]/people", {
    allow: STAFF,
    prepare: invitation,
    lookAs: ["instructor", "otherTa"],
  }),
  page("/courses/[courseId]/people/import", { allow: INSTRUCTOR }),
  page("/people/[memberId]", { allow: INSTRUCTOR, shows: "Sample Learner" }),
  page("/people/[memberId]", {
    when: "a TA",
    allow: INSTRUCTOR,
    prepare: async ({ otherTa }) => ({ memberId: otherTa.memberId }),
  }),
  page("/join", { allow: ANYONE }),

  route("POST /api/courses/[courseId]/uploads/roster/preview", {
    allow: INSTRUCTOR,
    changes: false,
    body: () => ROSTER,
    shows: NEWCOMER.name,
  }),
  route("POST /api/courses/[courseId]/uploads/roster", {
    allow: INSTRUCTOR,
    prepare: ({ instructor, courseId }) => previewUpload(instructor, courseId, ROSTER),
    body: ({ preview: { fingerprint } }) => ({ ...ROSTER, decision: { fingerprint } }),
  }),

  action("join/actions#joinCourse", {
    allow: ANYONE.filter((caller) => caller !== "removed"),
    refusals: { removed: 409 },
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
    prepare: invitation,
    input: ({ token }) => ({ ...NEWCOMER, token }),
  }),
  action(`${PEOPLE}#invitePeople`, {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId, people: NEWCOMER.email, role: "instructor" }),
  }),
  action(`${PEOPLE}#inviteWaiting`, {
    allow: INSTRUCTOR,
    prepare: invitation,
    input: ({ courseId }) => ({ courseId, who: "all" }),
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
  action(`${PEOPLE}#updateDetails`, {
    allow: INSTRUCTOR,
    input: ({ memberId }) => ({ memberId, name: "Sample Learner", section: "B" }),
  }),
  action(`${PEOPLE}#setTaughtSections`, {
    allow: INSTRUCTOR,
    input: ({ otherTa }) => ({ memberId: otherTa.memberId, "section:A": "on" }),
  }),
  action(`${PEOPLE}#changeRole`, {
    allow: INSTRUCTOR,
    input: ({ memberId }) => ({ memberId, role: "instructor" }),
  }),
  action(`${PEOPLE}#freePlace`, { allow: INSTRUCTOR, input: ({ memberId }) => ({ memberId }) }),
  action(`${PEOPLE}#removeMember`, { allow: INSTRUCTOR, input: ({ memberId }) => ({ memberId }) }),
  action(`${PEOPLE}#restoreMember`, {
    allow: INSTRUCTOR,
    input: ({ removed }) => ({ memberId: removed.memberId }),
  }),
];
