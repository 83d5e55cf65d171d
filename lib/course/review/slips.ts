import { z } from "zod";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { groupBy } from "@/lib/insight/groups";
import { slipTitle } from "@/lib/marking";
import { ConflictError, found, InputError, RefusedError } from "@/lib/service/errors";
import { parseInput, type Fields } from "@/lib/service/input";
import { enterProblem, type ProblemAccess } from "../access";
import { problemHeadingOf, type ProblemHeading } from "../assignments/problem-heading";
import { loadVersion } from "../assignments/versions";
import { lockMembers } from "../grades/class-work";
import { overrideSchema } from "../grades/overrides";
import { loadScoresOf } from "../grades/scores";
import { creditFor, readPoints, storeOverrides } from "../grades/store-overrides";
import { studentsOf } from "../people/members";
import type { Score } from "../rules/score";
import { answerRequests } from "./requests";
import { awardsOf, type Award } from "./slip-awards";
import { slipCasesOf, type SlipCase, type SlipScope } from "./slip-cases";

export interface SlipStudent {
  id: string;
  name: string;
  typed: string;
  score: Score;
  /** What penalties leave of the points that are given, from 0 to 1. */
  ceiling: number;
  /** Who gave them points for the part, and how, if anyone has. */
  source: string | null;
  /** To be settled, they are sent as a field of this name and value. */
  field: { name: string; value: string };
}

export interface SlipGroup {
  part: string;
  slip: string;
  label: string;
  title: string;
  possible: number;
  unsettled: SlipStudent[];
  /** Those who have been given points for this slip, even if it was 0. */
  settled: SlipStudent[];
  /** Those who were given points for the part in another way, which settling leaves alone. */
  apart: SlipStudent[];
  /** It has been settled for some, so the others may have been left out on purpose. */
  wasSettled: boolean;
}

export interface Settlement {
  settled: number;
  /** Chosen, and left alone because their answer or score had changed meanwhile. */
  skipped: number;
  requests: number;
}

const settleSchema = overrideSchema
  .pick({ points: true, reason: true })
  .extend({ part: z.string("Choose a part."), slip: z.string("Choose a slip.") });

/** The slips in the answers that count, of the students whom the actor may see, the commonest first. */
export async function listSlips(
  actor: Actor,
  problemId: unknown,
): Promise<ProblemHeading & { groups: SlipGroup[] }> {
  const access = await enterProblem(actor, problemId, "review");
  const scope = await scopeOf(access);
  const students = await studentsOf(access);
  const cases = await slipCasesOf(db(), scope, students);
  const awards = await awardsOf(db(), scope, students);
  const view = (one: SlipCase): SlipStudent => viewStudent(one, awards.of(one));
  const groups = [...groupBy(cases, ({ part, slip }) => `${part} ${slip}`).values()]
    .sort((a, b) => b.length - a.length)
    .map((own) => {
      const { part, slip, score } = found(own[0]);
      return {
        part,
        slip,
        label: found(scope.problem.parts.find(({ id }) => id === part)).label,
        title: slipTitle(scope.problem, slip),
        possible: score.possible,
        unsettled: own.filter((one) => !awards.of(one)).map(view),
        settled: own.filter((one) => awards.of(one)?.isForSlip).map(view),
        apart: own.filter((one) => awards.of(one)?.isForSlip === false).map(view),
        wasSettled: awards.wasSettled(part, slip),
      };
    });
  return { ...(await problemHeadingOf(access)), groups };
}

/**
 * Gives the chosen students points for a slip or, with none, their automatic mark back. It is also
 * the reply to any request that they have waiting about the part.
 */
export async function settleSlip(
  actor: Actor,
  problemId: unknown,
  input: Fields,
): Promise<Settlement> {
  const access = await enterProblem(actor, problemId, "mark");
  const { part, slip, points, reason } = parseInput(settleSchema, input);
  const scope = await scopeOf(access);
  const chosen = (await studentsOf(access)).filter(({ id }) => studentField(id) in input);
  if (chosen.length === 0) throw new InputError({ students: "Choose at least one student." });
  const isAsSeen = (one: SlipCase): boolean =>
    one.part === part && one.slip === slip && input[studentField(one.member.id)] === `${one.seen}`;

  return db().$transaction(async (tx) => {
    await lockMembers(tx, chosen);
    const cases = (await slipCasesOf(tx, scope, chosen)).filter(isAsSeen);
    if (cases.length === 0) {
      throw new ConflictError(
        {},
        "These answers or scores have just changed. Check the list, and send it again.",
      );
    }
    const awards = await awardsOf(tx, scope, chosen);
    const apart = cases.find((one) => awards.of(one)?.isForSlip === false);
    if (apart) {
      throw new RefusedError(
        `Nothing was saved. ${apart.member.name} was given points in another way. Change those on the page of their work.`,
      );
    }
    const given = readPoints(points, found(cases[0]).score);
    if (given === null && !cases.every(awards.of)) {
      throw new InputError({ points: "Enter the points to give." });
    }
    const overrides = cases.map((one) => ({
      subject: one.member,
      part,
      before: one.score,
      slip,
      credit: given === null ? null : creditFor(given, one.score) * one.ceiling,
      isFloor: true,
    }));
    await storeOverrides(tx, access, scope.problem, overrides, reason);
    const memberIds = cases.map(({ member }) => member.id);
    const requests = await answerRequests(tx, access, { memberIds, part }, reason);
    return { settled: cases.length, skipped: chosen.length - cases.length, requests };
  });
}

async function scopeOf({ course, assignment, assigned }: ProblemAccess): Promise<SlipScope> {
  const table = await loadScoresOf(course, [assignment], []);
  const problem = await loadVersion(assigned.versionId);
  return { assignment, assigned, problem, termsOf: (member) => table.termsOf(assignment, member) };
}

function studentField(memberId: string): string {
  return `student.${memberId}`;
}

function viewStudent(
  { member, answer, score, ceiling, seen }: SlipCase,
  award: Award | null,
): SlipStudent {
  return {
    id: member.id,
    name: member.name,
    typed: answer.text,
    score: { earned: score.earned, possible: score.possible },
    ceiling,
    source: award?.source ?? null,
    field: { name: studentField(member.id), value: `${seen}` },
  };
}
