import seedrandom from "seedrandom";
import { actorOf, type Actor } from "@/lib/auth/actor";
import { hashPassword } from "@/lib/auth/passwords";
import { createAssignment, publishAssignment } from "@/lib/course/assignments/assignments";
import { addProblem } from "@/lib/course/assignments/problems";
import { createCourse } from "@/lib/course/courses";
import { overrideScore } from "@/lib/course/grades/overrides";
import { daysLater, writeLocalTime } from "@/lib/course/rules/course-time";
import { db, type Role } from "@/lib/db/client";
import { DEMO_INSTRUCTOR, DEMO_PASSWORD, DEMO_TA } from "./accounts";
import { askForReviews } from "./reviews";
import { copyHomework } from "./sample-copier";
import { excuseAbsentee, weighCategories } from "./gradebook";
import { workProblem } from "./sample-student";

const ZONE = "America/Chicago";
const CLASS_SIZE = 30;
const HOUR = 3_600_000;

interface Homework {
  title: string;
  instructions: string;
  /** In days from today. */
  opens: number;
  due: number;
  templates: string[];
  /** The share of the class that has worked each problem. */
  turnout: number;
  /** A time limit, which makes it an exam. */
  minutes?: string;
}

const PAST: Homework = {
  title: "Homework 1: Curved bars",
  instructions: "Use curved-beam theory throughout. Keep extra figures in $e = r_c - r_n$.",
  opens: -16,
  due: -6,
  templates: ["open-s-link", "offset-bar"],
  turnout: 0.95,
};

const OPEN: Homework = {
  title: "Homework 2: Rings and rotors",
  instructions: "Give every answer with its unit. Any unit of the right kind will do.",
  opens: -5,
  due: 12,
  templates: ["flywheel", "piston-ring"],
  turnout: 0.55,
};

const QUIZ = { instructions: "Work alone.", turnout: 0.9, minutes: "45" };

const QUIZZES: Homework[] = [
  { ...QUIZ, title: "Quiz 1: Hooks", opens: -10, due: -9, templates: ["crane-hook"] },
  { ...QUIZ, title: "Quiz 2: Press fits", opens: -3, due: -2, templates: ["press-fit"] },
];

/** Builds the sample course through the same services that real people use. */
export async function seedDemo(now: Date): Promise<void> {
  await db().$executeRaw`TRUNCATE "User", "Course" CASCADE`;
  const termStart = daysLater(now, -20, "09:00", ZONE);
  const passwordHash = await hashPassword(DEMO_PASSWORD);
  const teacher = await db().user.create({
    data: { name: "Sample Instructor", email: DEMO_INSTRUCTOR, passwordHash, canTeach: true },
  });
  const instructor = actorOf(teacher, termStart);
  const courseId = await createCourse(instructor, {
    code: "ME 340",
    title: "Machine Elements (sample course)",
    timeZone: ZONE,
    units: "si",
  });

  async function enrol(name: string, email: string, role: Role, section?: string): Promise<Actor> {
    const members = { create: { courseId, name, email, role, section } };
    const user = await db().user.create({ data: { name, email, passwordHash, members } });
    return actorOf(user, termStart);
  }
  const ta = await enrol("Sample TA", DEMO_TA, "ta");
  const students: Actor[] = [];
  for (let number = 1; number <= CLASS_SIZE; number++) {
    const digits = String(number).padStart(2, "0");
    const email = `student${digits}@sample.example`;
    const section = number % 2 === 1 ? "A" : "B";
    students.push(await enrol(`Sample Student ${digits}`, email, "student", section));
  }

  const pastProblems = await setHomework(instructor, courseId, PAST, now);
  const openProblems = await setHomework(instructor, courseId, OPEN, now);
  await doHomework(students.slice(0, -1), pastProblems, PAST, now);
  await copyHomework(students, pastProblems, daysLater(now, PAST.due, "23:20", ZONE));
  // The student whom visitors sign in as has all of it still to do.
  await doHomework(students.slice(1), openProblems, OPEN, now);
  for (const quiz of QUIZZES) {
    await doHomework(students, await setHomework(instructor, courseId, quiz, now), quiz, now);
  }
  await giveOverride({ ...ta, now: daysLater(now, PAST.due + 1, "14:20", ZONE) }, pastProblems);
  await askForReviews(students, ta, pastProblems, daysLater(now, PAST.due + 2, "10:15", ZONE));
  await weighCategories(instructor, courseId);
  await excuseAbsentee({ ...instructor, now: daysLater(now, -1, "10:05", ZONE) });
  await db().installation.updateMany({ data: { isSeeded: true } });
}

async function setHomework(
  instructor: Actor,
  courseId: string,
  { title, instructions, opens, due, templates, minutes }: Homework,
  now: Date,
): Promise<string[]> {
  const assignmentId = await createAssignment(instructor, courseId, {
    title,
    instructions,
    opensAt: writeLocalTime(daysLater(now, opens, "08:00", ZONE), ZONE),
    dueAt: writeLocalTime(daysLater(now, due, "23:59", ZONE), ZONE),
    solutions: "after_due",
    ...(minutes && { kind: "exam", minutes }),
  });
  const problemIds: string[] = [];
  for (const id of templates) problemIds.push(await addProblem(instructor, assignmentId, id));
  await publishAssignment(instructor, assignmentId);
  return problemIds;
}

async function doHomework(
  students: Actor[],
  problemIds: string[],
  homework: Homework,
  now: Date,
): Promise<void> {
  const from = daysLater(now, homework.opens, "09:00", ZONE).getTime();
  const to = Math.min(daysLater(now, homework.due, "23:00", ZONE).getTime(), now.getTime());
  for (const [index, student] of students.entries()) {
    const random = seedrandom(`${homework.title} ${student.email}`);
    let time = from + Math.sqrt(random()) * (to - from - 3 * HOUR);
    for (const problemId of problemIds) {
      if (index > 0 && random() > homework.turnout) break;
      await workProblem({ ...student, now: new Date(time) }, problemId, random);
      time += HOUR * (0.7 + random() / 2);
    }
  }
}

async function giveOverride(ta: Actor, problemIds: string[]): Promise<void> {
  // A part that was missed at the only try.
  const answer = await db().answer.findFirst({
    where: {
      verdict: "incorrect",
      submission: {
        variant: { problemId: problemIds[0], submissions: { none: { number: 2 } } },
      },
    },
    include: { submission: { include: { variant: true } } },
  });
  if (!answer) return;
  const { problemId, memberId } = answer.submission.variant;
  await overrideScore(ta, problemId, memberId, {
    part: answer.part,
    points: "1",
    reason: "Your written working has the right method, with one slip in the last line.",
    seen: "0",
  });
}
