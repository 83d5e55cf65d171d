import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db, type Transaction } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { blankOr, typedNumber, type Fields } from "@/lib/service/input";
import { enterAssignment, type AssignmentAccess } from "../access";
import { logChanges } from "../log";
import { POOLS, type PoolDraws } from "../rules/pools";
import { numberMap } from "../stored-json";
import { hasStudentWork } from "../work/stored-work";
import { drawField, problemField } from "./edit-fields";
import { lockAssignment } from "./lock";
import { settingsOf } from "./problem-form";
import type { KeptProblem } from "./read-edit";

const poolSchema = blankOr(z.enum(POOLS, "Choose a pool."));
const drawSchema = typedNumber({ min: 1, max: 50, whole: true }).default(1);

interface Pool {
  name: string;
  draw: number;
  members: KeptProblem[];
}

export async function setPools(actor: Actor, assignmentId: unknown, input: Fields): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  await db().$transaction(async (tx) => {
    const locked = await lockAssignment(tx, access);
    const problems = locked.problems.map((one) => ({ ...one, wanted: settingsOf(one.assigned) }));
    await storePools(tx, locked, problems, input);
  });
}

/** Takes `pool.PROBLEM` for each problem, and `draw.POOL` for each pool in use. */
export async function storePools(
  tx: Transaction,
  access: AssignmentAccess,
  problems: KeptProblem[],
  input: Fields,
): Promise<void> {
  const { id: assignmentId, title } = access.assignment;
  const poolOf = ({ assigned }: KeptProblem): string | null =>
    readField(problemField(assigned.id, "pool"), poolSchema, input);
  const draws = numberMap(access.assignment.poolDraws);
  const before = poolsOf(
    problems,
    ({ assigned }) => assigned.pool,
    (name) => draws[name] ?? 1,
  );
  const after = poolsOf(problems, poolOf, (name) => readField(drawField(name), drawSchema, input));
  const moved = problems.filter((problem) => poolOf(problem) !== problem.assigned.pool);
  const isSame = moved.length === 0 && after.every(({ name, draw }) => draw === (draws[name] ?? 1));

  if (!isSame && (await hasStudentWork(tx, { assignmentId }))) {
    throw new RefusedError("Students have work here, so their draw of problems cannot change.");
  }
  after.forEach(requireSamePoints);
  if (isSame) return;
  after.forEach(requireAChoice);

  for (const problem of moved) {
    const where = { id: problem.assigned.id };
    await tx.assignedProblem.update({ where, data: { pool: poolOf(problem) } });
  }
  const poolDraws: PoolDraws = Object.fromEntries(after.map(({ name, draw }) => [name, draw]));
  await tx.assignment.update({ where: { id: assignmentId }, data: { poolDraws } });
  await logChanges(tx, access, title, describe(before), describe(after));
}

function readField<T>(name: string, schema: z.ZodType<T>, input: Fields): T {
  const result = schema.safeParse(input[name]);
  if (result.success) return result.data;
  throw new InputError({ [name]: result.error.issues[0]?.message ?? "" });
}

function poolsOf(
  problems: KeptProblem[],
  poolOf: (problem: KeptProblem) => string | null,
  drawOf: (pool: string) => number,
): Pool[] {
  return POOLS.flatMap((name) => {
    const members = problems.filter((problem) => poolOf(problem) === name);
    return members.length > 0 ? { name, members, draw: drawOf(name) } : [];
  });
}

function requireSamePoints({ name, members }: Pool): void {
  if (new Set(members.map(({ wanted }) => wanted.points)).size > 1) {
    throw new InputError({
      [drawField(name)]: `Give the problems of pool ${name} the same points.`,
    });
  }
}

function requireAChoice({ name, members, draw }: Pool): void {
  if (draw >= members.length) {
    throw new InputError({
      [drawField(name)]: `Pool ${name} needs more problems than a student draws.`,
    });
  }
}

function describe(pools: Pool[]): Record<string, string> {
  const texts = pools.map(
    ({ draw, members }) =>
      `${draw} of ${members.map(({ problem }) => problem.template.title).join(", ")}`,
  );
  return { pools: texts.join("; ") || "none" };
}
