// What the doors in access.ts read, each in one statement. Nothing here decides who may enter.
import { placesOfInSql, type Actor } from "@/lib/auth/actor";
import { Prisma } from "@/lib/db/client";
import type {
  AssignedProblem,
  Assignment,
  Course,
  Extension,
  Member,
  Sitting,
} from "@/lib/db/client";
import { queryJoined } from "@/lib/db/direct";
import { found } from "@/lib/service/errors";

export interface AssignmentRows {
  assignment: Assignment;
  course: Course;
  member: Member;
  sitting: Sitting | null;
  grants: Extension[];
}

export interface ProblemRows extends AssignmentRows {
  assigned: AssignedProblem;
  workVersion: string;
}

type Place = [Assignment, Course, Member, Sitting | null, Extension | null];

/** From the assignment `a`. It gives a row for the member's own extension and one for their section's. */
const PLACE_IN_ASSIGNMENT = Prisma.sql`
  JOIN "Course" c ON c.id = a."courseId"
  JOIN "Member" m ON m."courseId" = c.id
  LEFT JOIN "Sitting" s ON s."assignmentId" = a.id AND s."memberId" = m.id AND a.kind = 'exam'
  LEFT JOIN "Extension" e
    ON e."assignmentId" = a.id AND (e."memberId" = m.id OR e.section = m.section)`;

export async function readAssignment(actor: Actor, id: string): Promise<AssignmentRows> {
  const places = await queryJoined<Place>(Prisma.sql`
    SELECT a.*, c.*, m.*, s.*, e.*
    FROM "Assignment" a ${PLACE_IN_ASSIGNMENT}
    WHERE a.id = ${id}::uuid AND ${placesOfInSql(actor)}`);
  return gather(places);
}

export async function readProblem(actor: Actor, id: string): Promise<ProblemRows> {
  const rows = await queryJoined<[AssignedProblem, { workVersion: string }, ...Place]>(Prisma.sql`
    SELECT p.*, m.xmin::text AS "workVersion", a.*, c.*, m.*, s.*, e.*
    FROM "AssignedProblem" p
    JOIN "Assignment" a ON a.id = p."assignmentId" ${PLACE_IN_ASSIGNMENT}
    WHERE p.id = ${id}::uuid AND ${placesOfInSql(actor)}`);
  const [assigned, { workVersion }] = found(rows[0]);
  return { ...gather(rows.map(([, , ...place]) => place)), assigned, workVersion };
}

function gather(places: Place[]): AssignmentRows {
  const [assignment, course, member, sitting] = found(places[0]);
  const grants = places.flatMap(([, , , , grant]) => grant ?? []);
  return { assignment, course, member, sitting, grants };
}
