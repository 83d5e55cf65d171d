import { db } from "@/lib/db/client";
import { signLinks, type Link } from "@/lib/lms/lti/deep-link";
import { finishLaunch, type Launch } from "@/lib/lms/lti/launch";
import { InputError, RefusedError } from "@/lib/service/errors";
import { loadScoresOf } from "../grades/scores";
import { formatTime } from "../rules/course-time";
import { formatPoints } from "../rules/score-text";
import { watchForColumns } from "./columns";
import { contextOf, type Context } from "./contexts";
import { knownPlace, requirePresent } from "./places";

const WATCH_MINUTES = 30;
const INSTRUCTORS_ONLY = "Only an instructor of the course can add Hookwork's assignments.";

export interface Offer extends Link {
  /** What the form sends to choose it. */
  key: string;
  due: string | null;
  isDraft: boolean;
}

export interface Choices {
  course: string;
  offers: Offer[];
  takesMany: boolean;
}

/** Null if the course must be connected first. */
export async function choicesFor(launch: Launch): Promise<Choices | null> {
  const context = await admit(launch);
  if (!context) return null;
  const { code, title } = context.course;
  const takesMany = launch.message.deepLink?.takesMany ?? false;
  return { course: `${code} ${title}`, offers: await offersOf(context), takesMany };
}

/** Gives the signed answer, and the address in the LMS to which the browser must post it. */
export async function pickLinks(
  launch: Launch,
  keys: string[],
): Promise<{ url: string; token: string }> {
  const { deepLink } = launch.message;
  const context = await admit(launch);
  if (!context || !deepLink)
    throw new RefusedError("The LMS did not ask for links to this course.");
  const links = (await offersOf(context)).filter(({ key }) => keys.includes(key));
  if (links.length === 0) throw new InputError({ link: "Choose what to add." });
  if (links.length > 1 && !deepLink.takesMany) {
    throw new InputError({ link: "The LMS takes only one here." });
  }
  await finishLaunch(launch);
  await watchForColumns(context.id, WATCH_MINUTES, launch.now);
  return { url: deepLink.returnUrl, token: await signLinks(launch, links) };
}

/** Choosing signs nobody in. The LMS's role is enough, unless this course says otherwise. */
async function admit(launch: Launch): Promise<Context | null> {
  if (launch.message.role !== "instructor") throw new RefusedError(INSTRUCTORS_ONLY);
  const context = await contextOf(launch);
  const place = context && (await knownPlace(launch, context));
  if (place) requirePresent(place);
  if (place && place.role !== "instructor") throw new RefusedError(INSTRUCTORS_ONLY);
  return context;
}

async function offersOf({ course }: Context): Promise<Offer[]> {
  const assignments = await db().assignment.findMany({
    where: { courseId: course.id },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }],
  });
  const scores = await loadScoresOf(course, assignments, []);
  const offers = assignments.map((assignment): Offer => {
    const { id, title, kind, dueAt, publishedAt } = assignment;
    const points = kind === "practice" ? null : Number(formatPoints(scores.pointsOf(assignment)));
    const due = formatTime(dueAt, course.timeZone);
    return { key: id, assignmentId: id, title, points, due, isDraft: !publishedAt };
  });
  const home = { key: "course", assignmentId: null, title: `${course.code} in Hookwork` };
  return [...offers, { ...home, points: null, due: null, isDraft: false }];
}
