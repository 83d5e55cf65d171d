import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { InputError, RefusedError } from "@/lib/service/errors";
import { blankOr, typedNumber, type Fields } from "@/lib/service/input";
import { enterAssignment } from "../access";
import { logChanges } from "../log";
import { POOLS, type PoolDraws } from "../rules/pools";
import { numberMap } from "../stored-json";
import { hasStudentWork } from "../work/stored-work";
import { problemsOf, type LoadedProblem } from "./problems";

const poolField = blankOr(z.enum(POOLS, "Choose a pool."));
const drawField = typedNumber({ min: 1, max: 50, whole: true }).default(1);

/** Takes `pool.PROBLEM` for each problem, and `draw.POOL` for each pool in use. */
export async function setPools(actor: Actor, assignmentId: unknown, input: Fields): Promise<void> {
  const access = await enterAssignment(actor, assignmentId, "manage");
  const { assignment } = access;
  const before = await problemsOf([assignment.id]);
  const after = before.map(({ assigned, problem }) => ({
    problem,
    assigned: { ...assigned, pool: readField(`pool.${assigned.id}`, poolField, input) },
  }));
  const poolDraws = readDraws(after, input);

  await db().$transaction(async (tx) => {
    if (await hasStudentWork(tx, { assignmentId: assignment.id })) {
      throw new RefusedError("Students have work here, so their draw of problems cannot change.");
    }
    for (const { id, pool } of after.map(({ assigned }) => assigned)) {
      await tx.assignedProblem.update({ where: { id }, data: { pool } });
    }
    await tx.assignment.update({ where: { id: assignment.id }, data: { poolDraws } });
    const was = describe(before, numberMap(assignment.poolDraws));
    await logChanges(tx, access, assignment.title, was, describe(after, poolDraws));
  });
}

function readField<T>(name: string, schema: z.ZodType<T>, input: Fields): T {
  const result = schema.safeParse(input[name]);
  if (result.success) return result.data;
  throw new InputError({ [name]: result.error.issues[0]?.message ?? "" });
}

function readDraws(problems: LoadedProblem[], input: Fields): PoolDraws {
  const draws: PoolDraws = {};
  for (const pool of POOLS) {
    const members = problems.filter(({ assigned }) => assigned.pool === pool);
    if (members.length === 0) continue;
    const field = `draw.${pool}`;
    const draw = readField(field, drawField, input);
    if (draw >= members.length) {
      throw new InputError({ [field]: `Pool ${pool} needs more problems than a student draws.` });
    }
    if (new Set(members.map(({ assigned }) => assigned.points)).size > 1) {
      throw new InputError({ [field]: `Give the problems of pool ${pool} the same points first.` });
    }
    draws[pool] = draw;
  }
  return draws;
}

function describe(problems: LoadedProblem[], draws: PoolDraws): Record<string, string> {
  const pools = Object.entries(draws).map(([pool, draw]) => {
    const members = problems.filter(({ assigned }) => assigned.pool === pool);
    return `${draw} of ${members.map(({ problem }) => problem.template.title).join(", ")}`;
  });
  return { pools: pools.join("; ") || "none" };
}
