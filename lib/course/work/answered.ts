import { db, type AssignedProblem } from "@/lib/db/client";
import { markSheet } from "@/lib/marking";
import type { AssignmentAccess, ProblemAccess } from "../access";
import { countedAnswersOf } from "../grades/scores";
import { boxOf } from "../rules/drafts";
import { isSpent, markingOptions, progressIn } from "./standing";
import { roundsOf } from "./stored-work";

/** How far a student has got with a problem. It says nothing of what is right. */
export interface Answered {
  /** Parts with an answer that can be read, or in an exam with such a draft. */
  parts: number;
  /** Other parts, where an answer for earlier numbers counts. */
  earlier: number;
  /** Boxes whose text cannot be read. */
  unreadable: number;
  /** Open boxes with text that has not been submitted. */
  unsubmitted: number;
}

export const UNANSWERED: Answered = { parts: 0, earlier: 0, unreadable: 0, unsubmitted: 0 };

/** By problem, for those that the member has typed in. */
export async function answeredIn(access: AssignmentAccess): Promise<Map<string, Answered>> {
  const touched = await db().assignedProblem.findMany({
    where: {
      assignmentId: access.assignment.id,
      variants: {
        some: {
          memberId: access.member.id,
          OR: [{ draft: { isNot: null } }, { submissions: { some: {} } }],
        },
      },
    },
  });
  const entry = async (assigned: AssignedProblem): Promise<[string, Answered]> => [
    assigned.id,
    await answeredOn({ ...access, assigned }),
  ];
  return new Map(await Promise.all(touched.map(entry)));
}

async function answeredOn(access: ProblemAccess): Promise<Answered> {
  const answered = { ...UNANSWERED };
  const rounds = await roundsOf(db(), access, access.member);
  const round = rounds.at(-1);
  if (!round) return answered;
  const counted = countedAnswersOf(access, round.problem, rounds);
  // The problem's page will draw new numbers when it is next opened.
  if (isSpent(access, round)) return { ...answered, earlier: counted.size };
  const { problem, numbers, submissions, draft } = round;
  const texts = problem.parts.map(({ id }) => [id, boxOf(id, draft, submissions).text] as const);
  const options = markingOptions(access, round);
  const marks = markSheet(problem, numbers.shown, Object.fromEntries(texts), options).parts;

  for (const [part, text] of texts) {
    const { standing, latest, isClosed } = progressIn(access, round, part);
    const verdict = marks[part]?.verdict ?? "blank";
    const isReadable = verdict !== "blank" && verdict !== "invalid";
    if (standing || (isReadable && access.assignment.kind === "exam")) answered.parts++;
    else if (counted.has(part)) answered.earlier++;
    if (verdict === "invalid") answered.unreadable++;
    if (!isClosed && verdict !== "blank" && text !== latest?.text) answered.unsubmitted++;
  }
  return answered;
}
