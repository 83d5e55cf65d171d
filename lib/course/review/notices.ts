import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { enterCourse, isStaff } from "../access";
import { loadVersion } from "../assignments/versions";
import { visibleRequests } from "./queue";

const RECENT_MS = 14 * 86_400_000;

export interface ReviewNotices {
  /** For staff: the requests in their queue. */
  waiting: number;
  /** For a student: the problems with a recent reply, newest first. */
  replies: { problemId: string; title: string }[];
}

/** What a course's first page says about reviews. */
export async function reviewNotices(actor: Actor, courseId: unknown): Promise<ReviewNotices> {
  const access = await enterCourse(actor, courseId, "attend");
  if (isStaff(access)) {
    const where = { ...visibleRequests(access), repliedAt: null };
    return { waiting: await db().reviewRequest.count({ where }), replies: [] };
  }

  const rows = await db().reviewRequest.findMany({
    where: {
      memberId: access.member.id,
      repliedAt: { gt: new Date(access.now.getTime() - RECENT_MS) },
      problem: { assignment: { courseId: access.course.id, publishedAt: { not: null } } },
    },
    select: { problemId: true, problem: { select: { versionId: true } } },
    distinct: "problemId",
    orderBy: { repliedAt: "desc" },
  });
  const replies = rows.map(async ({ problemId, problem }) => ({
    problemId,
    title: (await loadVersion(problem.versionId)).template.title,
  }));
  return { waiting: 0, replies: await Promise.all(replies) };
}
