import { inviteTeacher } from "@/lib/auth/administration";
import { db } from "@/lib/db/client";
import { csrfOf } from "../../../support/sign-in";
import { action, ANYONE, page, route, SIGNED_IN } from "../entries";
import { PASSWORD, type World } from "../world";

const INVITED = "invited@sample.example";

async function invitationToTeach({ admin }: World) {
  const { path } = await inviteTeacher(admin, { email: INVITED });
  return { token: path.split("/").at(-1)! };
}

export default [
  page("/", { allow: SIGNED_IN, lookAs: ["instructor", "student", "outsider"] }),
  page("/sign-in", { allow: ANYONE }),
  page("/forgot-password", { allow: ANYONE }),
  page("/account", { allow: SIGNED_IN }),
  page("/admin", { allow: ["admin"], prepare: invitationToTeach, shows: INVITED }),
  page("/welcome/[token]", { allow: ANYONE, prepare: invitationToTeach }),

  route("GET /api/alive", { allow: ANYONE }),
  route("GET /api/health", { allow: ANYONE }),
  route("GET /api/auth/[...nextauth]", {
    allow: ANYONE,
    prepare: async () => ({ nextauth: "session" }),
  }),
  route("POST /api/auth/[...nextauth]", {
    allow: ANYONE,
    despiteArchive: true,
    prepare: async ({ url }) => ({ nextauth: "callback/credentials", ...(await csrfOf(url)) }),
    headers: ({ cookie }) => ({ cookie }),
    body: ({ csrfToken, outsider: { email } }) =>
      new URLSearchParams({ csrfToken, email, password: PASSWORD, json: "true" }),
  }),

  action("account/actions#savePassword", {
    allow: SIGNED_IN,
    despiteArchive: true,
    input: () => ({ current: PASSWORD, password: "another sample phrase" }),
  }),
  action("welcome/[token]/actions#accept", {
    allow: ANYONE,
    despiteArchive: true,
    prepare: invitationToTeach,
    input: ({ token }) => ({ token, name: "Sample Newcomer", password: PASSWORD }),
  }),
  action("admin/actions#inviteTeacher", {
    allow: ["admin"],
    despiteArchive: true,
    input: () => ({ email: INVITED }),
  }),
  action("admin/actions#withdrawTeacherInvitation", {
    allow: ["admin"],
    despiteArchive: true,
    prepare: invitationToTeach,
    input: () => ({ email: INVITED }),
  }),
  action("admin/actions#revokeTeacher", {
    allow: ["admin"],
    despiteArchive: true,
    input: ({ otherInstructor }) => ({ userId: otherInstructor.id }),
  }),
  action("admin/actions#disconnectAccount", {
    allow: ["admin"],
    despiteArchive: true,
    prepare: async ({ outsider }) => {
      const identity = { issuer: "https://id.sample.example", subject: "1", userId: outsider.id };
      await db().identity.createMany({ data: identity, skipDuplicates: true });
      return {};
    },
    input: ({ outsider }) => ({ email: outsider.email }),
  }),
  action("admin/actions#setAdministrator", {
    allow: ["admin"],
    despiteArchive: true,
    input: ({ otherInstructor }) => ({ userId: otherInstructor.id, admin: "on" }),
  }),
  // This server has no mail, which these two say to whoever may call them.
  action("admin/actions#sendTestMail", { allow: [], refusals: { admin: 409 }, input: () => ({}) }),
  action("forgot-password/actions#requestReset", {
    allow: [],
    refusals: Object.fromEntries(ANYONE.map((caller) => [caller, 409])),
    input: ({ outsider }) => ({ email: outsider.email }),
  }),
  action("admin/actions#issuePasswordReset", {
    allow: ["admin"],
    despiteArchive: true,
    input: ({ outsider }) => ({ email: outsider.email }),
  }),
];
