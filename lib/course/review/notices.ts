import type { Actor } from "@/lib/auth/actor";
import { db, type AssignedProblem, type Assignment } from "@/lib/db/client";
import { enterCourse, isStaff, maySeeProblems, withTerms, type CourseAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { isFeedbackHeld } from "../work/standing";
import { visibleRequests } from "./queue";

const RECENT_MS = 14 * 86_400_000;

interface NamedProblem {
  problemId: string;
  title: string;
}

export interface ReviewNotices {
  /** For staff: the requests in their queue. */
  waiting: number;
  /** For a student: the problems with a recent reply. */
  replies: NamedProblem[];
  /** And the others whose score staff have recently changed, or explained. */
  changes: NamedProblem[];
}

/** What a course's first page says about reviews. */
export async function reviewNotices(actor: Actor, courseId: unknown): Promise<ReviewNotices> {
  const access = await enterCourse(actor, courseId, "attend");
  if (isStaff(access)) {
    const where = { ...visibleRequests(access), repliedAt: null };
    return { waiting: await db().reviewRequest.count({ where }), replies: [], changes: [] };
  }

  const notices: ReviewNotices = { waiting: 0, replies: [], changes: [] };
  for (const { id, versionId, assignment, requests } of await recentlyReviewed(access)) {
    const own = await withTerms(access, assignment);
    if (!maySeeProblems(own) || isFeedbackHeld(own)) continue;
    const { title } = (await loadVersion(versionId)).template;
    (requests.length > 0 ? notices.replies : notices.changes).push({ problemId: id, title });
  }
  return notices;
}

type ReviewedProblem = AssignedProblem & { assignment: Assignment; requests: { id: string }[] };

function recentlyReviewed({ course, member, now }: CourseAccess): Promise<ReviewedProblem[]> {
  const memberId = member.id;
  const recent = { gt: new Date(now.getTime() - RECENT_MS) };
  const replied = { memberId, repliedAt: recent };
  const regraded = [
    { startedAt: recent, effects: { some: { memberId, isUndo: false } } },
    { undoneAt: recent, effects: { some: { memberId, isUndo: true } } },
  ];
  return db().assignedProblem.findMany({
    where: {
      assignment: { courseId: course.id, publishedAt: { not: null } },
      OR: [
        { requests: { some: replied } },
        { overrides: { some: { memberId, createdAt: recent } } },
        { regrades: { some: { OR: regraded } } },
      ],
    },
    include: { assignment: true, requests: { where: replied, select: { id: true } } },
    orderBy: [{ assignment: { dueAt: "desc" } }, { position: "asc" }],
  });
}
