import { groupBy } from "@/lib/insight/groups";
import { analyseItems, type ItemStatistics } from "@/lib/insight/items";
import type { Pause } from "@/lib/insight/matching";
import { slipTitle } from "@/lib/marking";
import type { Problem } from "@/lib/problem";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import type { LoadedProblem } from "../assignments/problems";
import { countedAnswer, type CountingRule } from "../rules/counted";
import type { RoundAnswer, StudentRound } from "./rounds";

export interface PartInsight {
  id: string;
  label: string;
  symbol: SafeHtml;
  isDropped: boolean;
  first: ItemStatistics;
  final: ItemStatistics;
}

export interface SlipInsight {
  /** Null gathers the wrong answers that no slip explains. */
  id: string | null;
  title: string;
  /** The symbols of the parts where it showed. */
  parts: SafeHtml[];
  students: number;
  /** Those who still have it in an answer that counts. */
  standing: number;
}

export interface ProblemInsight {
  id: string;
  title: string;
  pool: string | null;
  /** Those who have submitted an answer to it. */
  students: number;
  parts: PartInsight[];
  slips: SlipInsight[];
}

export interface ProblemWork extends LoadedProblem {
  rounds: StudentRound[];
}

type MarksByStudent = Map<string, Map<string, number>>;

/** Picks one of a student's answers to a part. */
type Choice = (part: string, answers: RoundAnswer[]) => RoundAnswer | null;

const firstAnswer: Choice = (part, answers) => answers.find((one) => one.part === part) ?? null;

export async function analyseProblems(
  rule: CountingRule,
  work: ProblemWork[],
  pause: Pause,
): Promise<ProblemInsight[]> {
  const counted: Choice = (part, answers) => countedAnswer(rule, part, answers);
  const first = analyseItems([...(await marksBy(firstAnswer, work, pause)).values()]);
  const final = analyseItems([...(await marksBy(counted, work, pause)).values()]);
  const insights: ProblemInsight[] = [];
  for (const { assigned, problem, rounds } of work) {
    await pause();
    const answers = [...answersByStudent(rounds).values()];
    insights.push({
      id: assigned.id,
      title: problem.template.title,
      pool: assigned.pool,
      students: answers.length,
      parts: problem.parts.map(({ id, label, symbol }) => ({
        id,
        label,
        symbol: typesetTex(symbol),
        isDropped: assigned.droppedParts.includes(id),
        first: first(`${assigned.id}/${id}`),
        final: final(`${assigned.id}/${id}`),
      })),
      slips: slipsIn(problem, answers, counted),
    });
  }
  return insights;
}

function answersByStudent(rounds: StudentRound[]): Map<string, RoundAnswer[]> {
  const worked = rounds.filter(({ answers }) => answers.length > 0);
  const groups = [...groupBy(worked, ({ memberId }) => memberId)];
  return new Map(groups.map(([id, own]) => [id, own.flatMap(({ answers }) => answers)]));
}

/** A carried answer has the right method, so it counts as right. A part left blank does not. */
async function marksBy(choose: Choice, work: ProblemWork[], pause: Pause): Promise<MarksByStudent> {
  const students: MarksByStudent = new Map();
  for (const { assigned, problem, rounds } of work) {
    await pause();
    const parts = problem.parts.filter(({ id }) => !assigned.droppedParts.includes(id));
    for (const [memberId, answers] of answersByStudent(rounds)) {
      const marks = students.get(memberId) ?? new Map<string, number>();
      students.set(memberId, marks);
      for (const { id } of parts) {
        const verdict = choose(id, answers)?.verdict;
        marks.set(`${assigned.id}/${id}`, Number(verdict === "correct" || verdict === "carried"));
      }
    }
  }
  return students;
}

/** The commonest first, and the unexplained last. */
function slipsIn(problem: Problem, students: RoundAnswer[][], counted: Choice): SlipInsight[] {
  const made = students.flatMap((answers, student) =>
    answers
      .filter(({ verdict }) => verdict === "incorrect")
      .map((answer) => ({ answer, student, isStanding: counted(answer.part, answers) === answer })),
  );
  const countStudents = (cases: typeof made): number =>
    new Set(cases.map(({ student }) => student)).size;
  return [...groupBy(made, ({ answer }) => answer.mistake)]
    .map(([id, cases]) => ({
      id,
      title: id === null ? "Wrong, with no known slip" : slipTitle(problem, id),
      parts: problem.parts
        .filter((part) => cases.some(({ answer }) => answer.part === part.id))
        .map(({ symbol }) => typesetTex(symbol)),
      students: countStudents(cases),
      standing: countStudents(cases.filter(({ isStanding }) => isStanding)),
    }))
    .sort(
      (a, b) =>
        Number(a.id === null) - Number(b.id === null) ||
        b.students - a.students ||
        a.title.localeCompare(b.title),
    );
}
