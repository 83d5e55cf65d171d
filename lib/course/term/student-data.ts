import type { Actor } from "@/lib/auth/actor";
import { db, type Member } from "@/lib/db/client";
import { enterCourse, enterMember, isStaff, type CourseAccess } from "../access";
import { filenameOf } from "../filename";
import { reportOf, type GradeReport } from "../grades/report";
import { formatEarned, formatPercent } from "../rules/score-text";
import { assignmentRecords } from "./work-records";

interface DataFile {
  filename: string;
  json: string;
}

/** All that the course holds about a student. */
export async function exportStudentData(actor: Actor, memberId: unknown): Promise<DataFile> {
  const access = await enterMember(actor, memberId, "oversee");
  return fileOf(access, access.subject);
}

/** The same, less whatever the student may not see yet and the staff's log. */
export async function exportOwnData(actor: Actor, courseId: unknown): Promise<DataFile> {
  const access = await enterCourse(actor, courseId, "attend");
  return fileOf(access, access.member);
}

async function fileOf(access: CourseAccess, student: Member): Promise<DataFile> {
  const report = await reportOf(access, student);
  const { code, title, timeZone } = access.course;
  const { name, email, username, studentId, lmsId, section, removedAt } = student;
  const data = {
    exportedAt: access.now,
    course: { code, title, timeZone },
    student: { name, email, username, studentId, lmsId, section, removedAt },
    account: await db().user.findFirst({
      where: { members: { some: { id: student.id } } },
      select: {
        name: true,
        email: true,
        createdAt: true,
        identities: { select: { issuer: true, subject: true } },
      },
    }),
    lms: await lmsRecords(student),
    grades: gradesOf(report),
    assignments: await assignmentRecords(access, student),
    log: isStaff(access) ? await logAbout(student) : undefined,
  };
  return {
    filename: filenameOf([code, name, "data"], "json"),
    json: JSON.stringify(data, null, 2),
  };
}

function gradesOf({ grade, categories, lines }: GradeReport): object {
  return {
    percent: grade && Number(formatPercent(grade)),
    categories: categories.map(({ name, weight, dropLowest, score }) => ({
      name,
      weight,
      dropLowest,
      percent: score.possible > 0 ? Number(formatPercent(score)) : null,
    })),
    assignments: lines.map(({ title, categoryId, mark, points, treatment }) => ({
      title,
      category: categories.find(({ id }) => id === categoryId)?.name ?? null,
      earned: mark && Number(formatEarned(mark)),
      points,
      treatment,
    })),
  };
}

/** A held score is never offered to an LMS, so this gives none away. */
async function lmsRecords({ id: memberId }: Member): Promise<object[]> {
  const places = await db().ltiMember.findMany({ where: { memberId }, include: { context: true } });
  const scores = await db().ltiScore.findMany({
    where: { memberId },
    include: { column: { include: { assignment: { select: { title: true } } } } },
  });
  return places.map(({ context, subject }) => ({
    course: context.title,
    userId: subject,
    scores: scores
      .filter(({ column }) => column.contextId === context.id)
      .map(({ column, state, offered, offeredAt }) => ({
        assignment: column.assignment.title,
        state,
        offered,
        offeredAt,
      })),
  }));
}

async function logAbout({ id, courseId }: Member): Promise<object[]> {
  const entries = await db().logEntry.findMany({
    where: { courseId, subjectId: id },
    include: { author: { select: { name: true } } },
    orderBy: { id: "asc" },
  });
  return entries.map(({ createdAt, author, summary }) => ({ createdAt, by: author.name, summary }));
}
