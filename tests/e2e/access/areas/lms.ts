import { afterAll, vi } from "vitest";
import { db } from "@/lib/db/client";
import { inviteLms } from "@/lib/lms/lti/dynamic-registration";
import { registerPlatform } from "@/lib/lms/lti/platforms";
import { previewLmsRoster } from "@/lib/course/lms/roster";
import { startLms, toolAt } from "../../../support/lms";
import { checkedLaunch } from "../../../support/lms/connected";
import { authenticate, loginFields, signClaims } from "../../../support/lms/launches";
import { registrationUrl } from "../../../support/lms/registration";
import { beginLaunch, readLogin } from "@/lib/lms/lti/login";
import { action, ANYONE, INSTRUCTOR, page, route } from "../entries";
import { COURSE, type World } from "../world";

const lms = await startLms("moodle");
const teacher = lms.addPerson("instructor");
const learner = lms.addPerson("student");
const link = lms.addLink();

afterAll(() => lms.stop());

const OUTSIDE_COURSES = { despiteArchive: true };
const ADMIN = { allow: ["admin" as const], ...OUTSIDE_COURSES };
// A launch is let in on the LMS's word, whoever is signed in. tests/e2e/lti has the refusals.
const BY_LAUNCH = { allow: ANYONE, changes: true, ...OUTSIDE_COURSES };

async function registered({ admin, url }: World) {
  vi.stubEnv("HOOKWORK_URL", url);
  lms.tool = toolAt(url);
  return { platformId: await registerPlatform(admin, lms.settings) };
}

// Stored directly, since a change made through a service has the server's jobs write in mid-test.
async function connected(world: World, courseId = world.courseId) {
  const { platformId } = await registered(world);
  await db().course.update({ where: { id: courseId }, data: { platformId } });
  const { id: lmsId, title } = lms.course;
  const rosterUrl = `${lms.origin}/members`;
  const context = await db().ltiContext.create({
    data: { platformId, courseId, deploymentId: lms.deploymentId, lmsId, title, rosterUrl },
  });
  return { platformId, contextId: context.id };
}

async function withScores(world: World) {
  const { platformId, contextId } = await connected(world);
  // Switched off, so that nothing is sent.
  await db().ltiPlatform.update({ where: { id: platformId }, data: { isEnabled: false } });
  const { id: columnId } = await db().ltiColumn.create({
    data: { contextId, assignmentId: world.assignmentId, url: `${lms.origin}/columns/1` },
  });
  const dueAt = new Date(Date.now() + 3_600_000);
  const refusal = "The LMS answered 422: “User not found in course or is not a student”.";
  await db().ltiScore.createMany({
    data: [
      { columnId, memberId: world.memberId, state: "refused", reason: refusal },
      {
        ...{ columnId, memberId: world.classmate.memberId, dueAt },
        ...{ state: "waiting", reason: "The LMS answered 503." },
      },
    ],
  });
  return { contextId, columnId };
}

async function loggingIn(world: World) {
  await registered(world);
  return { fields: loginFields(lms, { person: learner, link }) };
}

async function answered(world: World) {
  const { url } = await beginLaunch(await readLogin((await loggingIn(world)).fields), new Date());
  const { state, claims } = authenticate(lms, new URL(url));
  return { fields: { state, id_token: await signClaims(claims, lms.key) } };
}

// These launch into the other course, as this one's title may not be shown to everyone.
async function entering(world: World) {
  await connected(world, world.otherCourseId);
  const { ticket, cookie } = await checkedLaunch(lms, { person: learner, link });
  return { fields: { ...ticket }, cookie: `hookwork.launch.${ticket.state}=${cookie}` };
}

async function picking(fields: object) {
  return { fields: { ...(await checkedLaunch(lms, { person: teacher })).ticket, ...fields } };
}

const query = ({ fields }) => fields;
const body = ({ fields }) => new URLSearchParams(fields);
const headers = ({ cookie }) => ({ cookie });
const REDIRECTS = { ...BY_LAUNCH, status: 303 };

export default [
  route("GET /api/lti/jwks", { allow: ANYONE, shows: "RS256" }),
  route("GET /api/lti/login", { ...REDIRECTS, prepare: loggingIn, query }),
  route("POST /api/lti/login", { ...REDIRECTS, prepare: loggingIn, body }),
  route("GET /api/lti/launch", { allow: ANYONE, status: 400 }),
  route("POST /api/lti/launch", { ...REDIRECTS, prepare: answered, body }),
  route("GET /api/lti/enter", { ...REDIRECTS, prepare: entering, query, headers }),
  route("POST /api/lti/enter", { ...REDIRECTS, prepare: entering, body, headers }),
  route("POST /api/lti/connect", {
    ...BY_LAUNCH,
    prepare: (world) => registered(world).then(() => picking({ ...COURSE, title: "New sample" })),
    body,
  }),
  route("POST /api/lti/pick", {
    ...BY_LAUNCH,
    prepare: (world) =>
      connected(world, world.otherCourseId).then(() => picking({ link: "course" })),
    body,
  }),
  route("GET /api/lti/register", {
    ...BY_LAUNCH,
    prepare: async ({ admin, url }) => {
      vi.stubEnv("HOOKWORK_URL", url);
      const address = registrationUrl(lms, await inviteLms(admin, lms.settings));
      return { fields: Object.fromEntries(new URL(address).searchParams) };
    },
    query,
  }),

  page("/admin/lms", { allow: ["admin"], prepare: registered, shows: "Sample Moodle" }),
  page("/admin/lms/new", { allow: ["admin"], shows: "/api/lti/login" }),
  page("/admin/lms/[platformId]", { allow: ["admin"], prepare: registered, shows: lms.clientId }),
  action("admin/lms/actions#inviteLms", { ...ADMIN, input: () => lms.settings }),
  action("admin/lms/actions#registerPlatform", { ...ADMIN, input: () => lms.settings }),
  action("admin/lms/actions#rotateKeys", { ...ADMIN, input: () => ({}) }),
  ...["updatePlatform", "switchPlatform", "removePlatform"].map((name) =>
    action(`admin/lms/actions#${name}`, {
      ...ADMIN,
      prepare: registered,
      input: ({ platformId }) => ({ ...lms.settings, name: "Renamed", platformId, to: "off" }),
    }),
  ),

  page("/courses/[courseId]/lms", { allow: INSTRUCTOR, when: "unconnected", prepare: registered }),
  page("/courses/[courseId]/lms", { allow: INSTRUCTOR, prepare: withScores, shows: "Refused" }),
  page("/courses/[courseId]/lms/roster", { allow: INSTRUCTOR }),
  route("POST /api/courses/[courseId]/lms/roster/preview", {
    allow: INSTRUCTOR,
    changes: false,
    prepare: connected,
    body: () => ({}),
    shows: learner.name,
  }),
  route("POST /api/courses/[courseId]/lms/roster", {
    allow: INSTRUCTOR,
    prepare: async (world) => {
      await connected(world);
      return { decision: await previewLmsRoster(world.instructor, world.courseId) };
    },
    body: ({ decision }) => ({ decision }),
  }),
  action("courses/[courseId]/lms/actions#issueConnectionCode", {
    allow: INSTRUCTOR,
    input: ({ courseId }) => ({ courseId }),
  }),
  action("courses/[courseId]/lms/actions#disconnect", {
    allow: INSTRUCTOR,
    prepare: connected,
    input: ({ courseId, contextId }) => ({ courseId, contextId }),
  }),
  action("courses/[courseId]/lms/actions#sendAgain", {
    allow: INSTRUCTOR,
    despiteArchive: true,
    prepare: withScores,
    input: ({ courseId }) => ({ courseId }),
  }),
  action("courses/[courseId]/lms/actions#forgetColumn", {
    allow: INSTRUCTOR,
    prepare: withScores,
    input: ({ courseId, columnId }) => ({ courseId, columnId }),
  }),
];
