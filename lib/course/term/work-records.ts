import { db, type Answer, type AssignedProblem, type Member } from "@/lib/db/client";
import { maySeeAssignment, maySeeProblems, withTerms } from "../access";
import type { AssignmentAccess, CourseAccess } from "../access";
import { problemsOf, type LoadedProblem } from "../assignments/problems";
import { countedRounds } from "../grades/class-work";
import { countedAnswersOf } from "../grades/scores";
import { effectsOf } from "../review/score-history";
import { viewOverride, viewVerdict } from "../work/history";
import { isFeedbackHeld } from "../work/standing";
import { overridesOf, roundsOfMembers } from "../work/stored-work";
import { spendClosedExam } from "../work/variants";

// Every field is named here, so that a new column cannot reach a student unnoticed. No seed or
// reference answer is ever written.

/** A student's work on each assignment, as far as the reader may see it. */
export async function assignmentRecords(reader: CourseAccess, student: Member): Promise<object[]> {
  const where = { memberId: student.id };
  const rows = await db().assignment.findMany({
    where: { courseId: student.courseId },
    include: {
      extensions: { where, select: { dueAt: true, extraMinutes: true } },
      sittings: { where, select: { startedAt: true, handedInAt: true } },
      excusals: { where },
    },
    orderBy: [{ dueAt: "asc" }, { title: "asc" }],
  });
  const records: object[] = [];
  for (const { extensions, sittings, excusals, ...assignment } of rows) {
    const access = await withTerms(reader, assignment);
    if (!maySeeAssignment(access)) continue;
    records.push({
      title: assignment.title,
      kind: assignment.kind,
      extension: extensions[0] ?? null,
      sitting: sittings[0] ?? null,
      isExcused: excusals.length > 0,
      problems: maySeeProblems(access) ? await problemRecords(access, student) : [],
    });
  }
  return records;
}

async function problemRecords(access: AssignmentAccess, student: Member): Promise<object[]> {
  const memberId = student.id;
  const isHeld = isFeedbackHeld(access);
  const own = await withTerms({ ...access, member: student }, access.assignment);
  const records: object[] = [];
  for (const { assigned, problem } of await problemsOf([access.assignment.id])) {
    const counted = await countedAnswers(own, { assigned, problem });
    const rounds = await roundRecords(assigned.id, memberId, isHeld, counted);
    const overrides = isHeld ? [] : await overrideRecords(assigned.id, memberId);
    const regrades = isHeld ? [] : await regradeRecords(assigned, memberId);
    const reviewRequests = await db().reviewRequest.findMany({
      where: { problemId: assigned.id, memberId },
      select: { part: true, message: true, askedAt: true, reply: !isHeld, repliedAt: !isHeld },
      orderBy: { askedAt: "asc" },
    });
    if (rounds.length + overrides.length + reviewRequests.length === 0) continue;
    records.push({ title: problem.template.title, rounds, overrides, regrades, reviewRequests });
  }
  await spendClosedExam(access);
  return records;
}

async function countedAnswers(
  own: AssignmentAccess,
  { assigned, problem }: LoadedProblem,
): Promise<Map<string, Answer>> {
  const rounds = await roundsOfMembers(db(), assigned.id, [own.member.id]);
  const counted = countedAnswersOf({ ...own, assigned }, problem, countedRounds(rounds));
  return new Map([...counted].filter(([part]) => !assigned.droppedParts.includes(part)));
}

async function roundRecords(
  problemId: string,
  memberId: string,
  isHeld: boolean,
  counted: Map<string, Answer>,
): Promise<object[]> {
  const variants = await db().variant.findMany({
    where: { problemId, memberId },
    include: {
      draft: { select: { answers: true, savedAt: true } },
      submissions: { include: { answers: true }, orderBy: { number: "asc" } },
    },
    orderBy: { openedAt: "asc" },
  });
  return variants.map((variant) => ({
    isPractice: variant.isTrial,
    openedAt: variant.openedAt,
    solutionSeenAt: variant.solutionSeenAt,
    redrawReason: variant.redrawReason,
    givens: variant.shown,
    draft: variant.draft,
    submissions: variant.submissions.map(({ submittedAt, answers }) => ({
      submittedAt,
      answers: answers.map((answer) => ({
        part: answer.part,
        text: answer.text,
        readAs: answer.readAs,
        ...viewVerdict(answer, isHeld),
        isCounted: counted.get(answer.part)?.submissionId === answer.submissionId,
      })),
    })),
  }));
}

async function overrideRecords(problemId: string, memberId: string): Promise<object[]> {
  const overrides = await overridesOf(db(), problemId, memberId);
  return overrides.map((row) => ({
    part: row.part,
    credit: row.credit,
    earnedBefore: row.earnedBefore,
    earnedAfter: row.earnedAfter,
    possible: row.possible,
    ...viewOverride(row),
  }));
}

async function regradeRecords(assigned: AssignedProblem, memberId: string): Promise<object[]> {
  const effects = await effectsOf({ assigned }, memberId);
  return effects.map((effect) => ({
    isUndo: effect.isUndo,
    earnedBefore: effect.earnedBefore,
    earnedAfter: effect.earnedAfter,
    possible: effect.possible,
    reason: effect.isUndo ? effect.undoReason : effect.reason,
    author: effect.author,
    createdAt: effect.time,
  }));
}
