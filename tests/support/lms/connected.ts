import { actorOfSession } from "@/lib/auth/sessions";
import { arrive } from "@/lib/course/lms/arrival";
import { connectByCode, issueConnectionCode } from "@/lib/course/lms/connect";
import { acceptLaunch } from "@/lib/lms/lti/launch";
import { beginLaunch, readLogin } from "@/lib/lms/lti/login";
import { registerPlatform } from "@/lib/lms/lti/platforms";
import type { Actor } from "@/lib/auth/actor";
import { at, sampleUser } from "../course";
import type { Lms } from ".";
import { authenticate, loginFields, signClaims } from "./launches";
import type { Click } from "./state";

// Launches that go straight to the services, for tests whose subject comes after the launch.

export async function register(lms: Lms) {
  const admin = await sampleUser({ isAdmin: true });
  return { admin, platformId: await registerPlatform(admin, lms.settings) };
}

/** A launch that has been accepted, and the cookie of the browser that began it. */
export async function checkedLaunch(lms: Lms, click: Click) {
  const { url, cookie } = await beginLaunch(await readLogin(loginFields(lms, click)), new Date());
  const { state, claims } = authenticate(lms, new URL(url));
  const id_token = await signClaims(claims, lms.key);
  return { ...(await acceptLaunch({ state, id_token }, new Date())), cookie };
}

/** Gives who the launch signs in. */
export async function comeIn(lms: Lms, click: Click) {
  const arrival = await arrive(await checkedLaunch(lms, click), null);
  if (arrival.step !== "done") throw new Error(`The launch stopped at "${arrival.step}".`);
  return (await actorOfSession(arrival.sessionId!, new Date()))!;
}

/** Gives the instructor as the LMS knows them. */
export async function connect(lms: Lms, course: { courseId: string; instructor: Actor }) {
  const person = lms.addPerson("instructor");
  const connection = await issueConnectionCode(at(course.instructor, new Date()), course.courseId);
  await connectByCode(await checkedLaunch(lms, { person }), { connection });
  return person;
}
