import type { Actor } from "@/lib/auth/actor";
import { db, type Member } from "@/lib/db/client";
import { mean, median, percentBins, type Bin } from "@/lib/insight/statistics";
import { takeTurns } from "@/lib/service/turns";
import { loadScoresOf } from "../grades/scores";
import { countingRuleOf } from "../rules/counted";
import { formatPercent } from "../rules/score-text";
import { enterInsight, named } from "./class-work";
import type { InsightHeading, NamedStudent } from "./class-work";
import { analyseProblems, type ProblemInsight, type ProblemWork } from "./problems";
import { roundsOn } from "./rounds";

export interface Distribution {
  bins: Bin[];
  /** Percentages, without the sign. */
  mean: string;
  median: string;
}

export interface WaitingStudent extends NamedStudent {
  /** Set if they have an extension. */
  extendedTo: Date | null;
}

export interface Turnout {
  started: number;
  excused: number;
  /** Those who have submitted nothing, by how far they have got. */
  opened: WaitingStudent[];
  unopened: WaitingStudent[];
  unjoined: WaitingStudent[];
}

export interface Insight extends InsightHeading {
  /** Null for all that the reader may see. */
  section: string | null;
  turnout: Turnout;
  /** Of those who have started. Null if there are none, or nothing can be earned. */
  distribution: Distribution | null;
  problems: ProblemInsight[];
}

export async function assignmentInsight(
  actor: Actor,
  assignmentId: unknown,
  wantedSection: unknown = null,
): Promise<Insight> {
  const { access, students: visible, heading } = await enterInsight(actor, assignmentId);
  const { course, assignment } = access;
  const section = heading.sections.find((name) => name === wantedSection) ?? null;
  const inSection = visible.filter((student) => section === null || student.section === section);
  const where = { assignmentId: assignment.id };
  const excused = memberIdsOf(await db().excusal.findMany({ where }));
  const students = inSection.filter(({ id }) => !excused.has(id));

  const scores = await loadScoresOf(course, [assignment], students);
  const rule = countingRuleOf(assignment);
  const work: ProblemWork[] = [];
  for (const loaded of scores.problemsOf(assignment)) {
    work.push({ ...loaded, rounds: await roundsOn(rule, loaded.assigned.id, students) });
  }
  const sittings = await db().sitting.findMany({ where });
  const opened = memberIdsOf([...sittings, ...work.flatMap(({ rounds }) => rounds)]);

  const pause = takeTurns();
  const turnout: Turnout = {
    started: 0,
    excused: inSection.length - students.length,
    opened: [],
    unopened: [],
    unjoined: [],
  };
  const percents: number[] = [];
  for (const student of students) {
    await pause();
    const { isStarted, earned, possible } = scores.onAssignment(assignment, student);
    if (isStarted) {
      turnout.started++;
      if (possible > 0) percents.push((100 * earned) / possible);
    } else {
      const { isExtended, dueAt } = scores.termsOf(assignment, student);
      const waiting = { ...named(student), extendedTo: isExtended ? dueAt : null };
      turnout[stageOf(student, opened)].push(waiting);
    }
  }
  const problems = await analyseProblems(rule, work, pause);
  return { ...heading, section, turnout, distribution: distributionOf(percents), problems };
}

function memberIdsOf(rows: { memberId: string }[]): Set<string> {
  return new Set(rows.map(({ memberId }) => memberId));
}

function stageOf(student: Member, opened: Set<string>): "opened" | "unopened" | "unjoined" {
  if (opened.has(student.id)) return "opened";
  return student.userId === null ? "unjoined" : "unopened";
}

function distributionOf(percents: number[]): Distribution | null {
  if (percents.length === 0) return null;
  return {
    bins: percentBins(percents),
    mean: formatPercent({ earned: mean(percents), possible: 100 }),
    median: formatPercent({ earned: median(percents), possible: 100 }),
  };
}
