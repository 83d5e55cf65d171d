import type { Actor } from "@/lib/auth/actor";
import { db, type Prisma } from "@/lib/db/client";
import { optionalText } from "@/lib/service/input";
import { enterCourse, visibleMembers } from "../access";
import { loadVersion } from "../assignments/versions";
import { headingOf, type CourseHeading } from "../heading";
import { pageOf, pageQuery, type Page } from "../paging";
import { fitsSearch } from "../people/search";
import type { Verdict } from "../work/history";

export interface SubmissionLine {
  id: string;
  problemId: string;
  memberId: string;
  student: string;
  isRemoved: boolean;
  assignment: string;
  problem: string;
  submittedAt: Date;
  verdicts: Verdict[];
}

/** The course's submissions, newest first, optionally for students who fit a search. */
export async function listSubmissions(
  actor: Actor,
  courseId: unknown,
  query: { search?: unknown; page?: unknown },
): Promise<{ course: CourseHeading; lines: Page<SubmissionLine> }> {
  const access = await enterCourse(actor, courseId, "review");
  const search = optionalText(200).catch("").parse(query.search);
  const students = { ...visibleMembers(access), role: "student" } as const;
  const member = search ? { id: { in: await idsFitting(students, search) } } : students;

  const rows = await db().submission.findMany({
    where: { variant: { isTrial: false, member } },
    include: {
      answers: { select: { verdict: true } },
      variant: { include: { member: true, problem: { include: { assignment: true } } } },
    },
    orderBy: [{ submittedAt: "desc" }, { id: "asc" }],
    ...pageQuery(query.page),
  });

  const lines: SubmissionLine[] = [];
  for (const { id, submittedAt, answers, variant } of rows) {
    lines.push({
      id,
      problemId: variant.problemId,
      memberId: variant.memberId,
      student: variant.member.name,
      isRemoved: variant.member.removedAt !== null,
      assignment: variant.problem.assignment.title,
      problem: (await loadVersion(variant.versionId)).template.title,
      submittedAt,
      verdicts: answers.map((answer) => answer.verdict),
    });
  }
  return { course: headingOf(access), lines: pageOf(lines, query.page) };
}

async function idsFitting(where: Prisma.MemberWhereInput, search: string): Promise<string[]> {
  const members = await db().member.findMany({ where });
  return members.filter(fitsSearch(search)).map(({ id }) => id);
}
