import { Prisma, type Member, type Transaction } from "@/lib/db/client";

export const ERASED = "[erased]";

/** Takes a student out of what others wrote in the course, such as the reason for an override. */
export async function blankMentions(tx: Transaction, student: Member): Promise<void> {
  const mentions = await mentionsOf(tx, student);
  if (mentions.length === 0) return;

  const pattern = `(?<![[:alnum:]])(${mentions.map(escaped).join("|")})(?![[:alnum:]])`;
  const ofCourse = Prisma.sql`"courseId" = ${student.courseId}::uuid`;
  const ofItsProblems = Prisma.sql`"problemId" IN (
    SELECT p.id FROM "AssignedProblem" p JOIN "Assignment" a ON a.id = p."assignmentId"
    WHERE a.${ofCourse})`;
  const texts = [
    ["LogEntry", "summary", ofCourse],
    ["Override", "reason", ofItsProblems],
    ["Regrade", "reason", ofItsProblems],
    ["Regrade", "undoReason", ofItsProblems],
    ["Variant", "redrawReason", ofItsProblems],
    ["ReviewRequest", "message", ofItsProblems],
    ["ReviewRequest", "reply", ofItsProblems],
  ] as const;
  for (const [table, name, scope] of texts) {
    const column = Prisma.raw(`"${name}"`);
    await tx.$executeRaw`
      UPDATE ${Prisma.raw(`"${table}"`)}
      SET ${column} = regexp_replace(${column}, ${pattern}, ${ERASED}, 'gi')
      WHERE ${scope} AND ${column} ~* ${pattern}`;
  }
}

/** The names, addresses and ids that can mean nobody else in the course. */
async function mentionsOf(tx: Transaction, student: Member): Promise<string[]> {
  const { id, courseId, userId, name, email, username, studentId } = student;
  const account = userId ? await tx.user.findUnique({ where: { id: userId } }) : null;
  const others = await tx.member.findMany({ where: { courseId, id: { not: id } } });
  const taken = others
    .flatMap((other) => [other.name, other.email, other.username, other.studentId])
    .join("\n");
  return [name, email, username, studentId, account?.name, account?.email]
    .flatMap((text) => (text && isDistinctive(text) ? text : []))
    .filter((text) => !wholeWords(text).test(taken));
}

/** A plain word or a short number, such as "Hook" or "100", may mean anything. */
function isDistinctive(text: string): boolean {
  return /[@ ]/.test(text) || (/\d/.test(text) && text.length >= 6);
}

function wholeWords(text: string): RegExp {
  return new RegExp(`(?<![\\p{L}\\p{N}])${escaped(text)}(?![\\p{L}\\p{N}])`, "iu");
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
