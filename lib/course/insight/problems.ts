import { groupBy } from "@/lib/insight/groups";
import { analyseItems, type ItemStatistics } from "@/lib/insight/items";
import type { MarkedAnswer, Pause } from "@/lib/insight/matching";
import { slipTitle } from "@/lib/marking";
import type { Problem } from "@/lib/problem";
import { typesetTex, type SafeHtml } from "@/lib/typeset/tex";
import type { LoadedProblem } from "../assignments/problems";
import type { StudentRound } from "./rounds";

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
  /** Those whose latest answer to some part still has it. */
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

export async function analyseProblems(
  work: ProblemWork[],
  pause: Pause,
): Promise<ProblemInsight[]> {
  const first = analyseItems([...(await marksAt(0, work, pause)).values()]);
  const final = analyseItems([...(await marksAt(-1, work, pause)).values()]);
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
      slips: slipsIn(problem, answers),
    });
  }
  return insights;
}

function answersByStudent(rounds: StudentRound[]): Map<string, MarkedAnswer[]> {
  const worked = rounds.filter(({ answers }) => answers.length > 0);
  const groups = [...groupBy(worked, ({ memberId }) => memberId)];
  return new Map(groups.map(([id, own]) => [id, own.flatMap(({ answers }) => answers)]));
}

/** A carried answer has the right method, so it counts as right. A part left blank does not. */
async function marksAt(
  attempt: 0 | -1,
  work: ProblemWork[],
  pause: Pause,
): Promise<MarksByStudent> {
  const students: MarksByStudent = new Map();
  for (const { assigned, problem, rounds } of work) {
    await pause();
    const parts = problem.parts.filter(({ id }) => !assigned.droppedParts.includes(id));
    for (const [memberId, answers] of answersByStudent(rounds)) {
      const marks = students.get(memberId) ?? new Map<string, number>();
      students.set(memberId, marks);
      for (const { id } of parts) {
        const verdict = answers.filter(({ part }) => part === id).at(attempt)?.verdict;
        marks.set(`${assigned.id}/${id}`, Number(verdict === "correct" || verdict === "carried"));
      }
    }
  }
  return students;
}

/** The commonest first, and the unexplained last. */
function slipsIn(problem: Problem, students: MarkedAnswer[][]): SlipInsight[] {
  const made = students.flatMap((answers, student) => {
    const latest = new Map(answers.map((answer) => [answer.part, answer]));
    return answers
      .filter(({ verdict }) => verdict === "incorrect")
      .map((answer) => ({ answer, student, isStanding: latest.get(answer.part) === answer }));
  });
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
