import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Prisma } from "@/lib/db/client";
import { found } from "@/lib/service/errors";
import { optionalText } from "@/lib/service/input";
import { enterCourse, visibleMembers, type CourseAccess } from "../access";
import { loadVersion } from "../assignments/versions";
import { reviewWork, type Review } from "../grades/review";
import { headingOf, type CourseHeading } from "../heading";
import { sectionsOf } from "../people/members";

/** How many requests are listed on either side of the one that is open. */
const LISTED_AROUND = 12;

const text = optionalText(200).catch("");

const filterSchema = z.object({
  show: z.enum(["waiting", "answered"]).catch("waiting"),
  assignment: text,
  section: text,
});

/** Opens `request`, or else the one that follows `after`, or else the first. */
const placeSchema = z.object({ request: text, after: text });

export type QueueFilter = z.infer<typeof filterSchema>;

export interface QueueLine {
  id: string;
  student: string;
  problem: string;
  part: string;
  askedAt: Date;
}

export interface Queue {
  course: CourseHeading;
  filter: QueueFilter;
  /** What there is to filter by. */
  assignments: { id: string; title: string }[];
  sections: string[];
  total: number;
  /** How many more there are in other assignments and sections. */
  elsewhere: number;
  /** Those waiting come oldest first, and those answered newest first. */
  lines: QueueLine[];
  current: OpenRequest | null;
  /** The student whose request `after` names. */
  justAnswered: string | null;
}

export interface OpenRequest {
  id: string;
  /** Its place in the queue, from 1. Null if it has left the queue since it was listed. */
  number: number | null;
  previousId: string | null;
  nextId: string | null;
  /** It was the actor who replied to it. */
  isOwnReply: boolean;
  work: Review;
}

const ROW = {
  id: true,
  problemId: true,
  memberId: true,
  part: true,
  askedAt: true,
  repliedAt: true,
  replierId: true,
  member: { select: { name: true, section: true } },
  problem: { select: { versionId: true, assignment: { select: { id: true, title: true } } } },
} satisfies Prisma.ReviewRequestSelect;

type Row = Prisma.ReviewRequestGetPayload<{ select: typeof ROW }>;

export function readQueueFilter(input: unknown): QueueFilter {
  return filterSchema.parse(input);
}

/** The requests that a staff member may see. */
export function visibleRequests(access: CourseAccess): Prisma.ReviewRequestWhereInput {
  return { member: { ...visibleMembers(access), role: "student", removedAt: null } };
}

export async function openQueue(actor: Actor, courseId: unknown, query: unknown): Promise<Queue> {
  const access = await enterCourse(actor, courseId, "review");
  const filter = readQueueFilter(query);
  const { request, after } = placeSchema.parse(query);
  const all = await requestRows(access);
  if (filter.show === "answered") all.reverse();
  const queue = all.filter((row) => fits(row, filter));
  const unfiltered = all.filter((row) => fits(row, { ...filter, assignment: "", section: "" }));

  const passed = all.findIndex(({ id }) => id === after);
  const row =
    all.find(({ id }) => id === request) ??
    all.slice(passed + 1).find((other) => fits(other, filter)) ??
    queue[0];
  const upTo = all.slice(0, row ? all.indexOf(row) : 0).filter((other) => fits(other, filter));
  const place = upTo.length;
  const isQueued = queue[place] === row;
  const listed = queue.slice(Math.max(0, place - LISTED_AROUND), place + LISTED_AROUND + 1);
  const assignments = new Map(all.map(({ problem }) => [problem.assignment.id, problem]));

  return {
    course: headingOf(access),
    filter,
    assignments: [...assignments.values()].map(({ assignment }) => assignment),
    sections: sectionsOf(all.map(({ member }) => member)),
    total: queue.length,
    elsewhere: unfiltered.length - queue.length,
    lines: await Promise.all(listed.map(lineOf)),
    current: row
      ? {
          id: row.id,
          number: isQueued ? place + 1 : null,
          previousId: queue[place - 1]?.id ?? null,
          nextId: queue[isQueued ? place + 1 : place]?.id ?? null,
          isOwnReply: row.replierId === access.member.id,
          work: await reviewWork(actor, row.problemId, row.memberId),
        }
      : null,
    justAnswered: all[passed]?.repliedAt ? found(all[passed]).member.name : null,
  };
}

function fits({ repliedAt, problem, member }: Row, filter: QueueFilter): boolean {
  return (
    (repliedAt === null) === (filter.show === "waiting") &&
    ["", problem.assignment.id].includes(filter.assignment) &&
    ["", member.section].includes(filter.section)
  );
}

function requestRows(access: CourseAccess): Promise<Row[]> {
  return db().reviewRequest.findMany({
    where: visibleRequests(access),
    select: ROW,
    orderBy: [{ askedAt: "asc" }, { id: "asc" }],
  });
}

async function lineOf({ id, member, problem, part, askedAt }: Row): Promise<QueueLine> {
  const { template, parts } = await loadVersion(problem.versionId);
  const { label } = found(parts.find((other) => other.id === part));
  return { id, student: member.name, problem: template.title, part: label, askedAt };
}
