import type { Actor } from "@/lib/auth/actor";
import { toleranceOf } from "@/lib/marking";
import { describeTolerance } from "@/lib/quantity";
import type { Fields } from "@/lib/service/input";
import { enterAssignment } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import type { PoolDraws } from "../rules/pools";
import { phaseOf, type Phase } from "../rules/schedule";
import { numberMap } from "../stored-json";
import { unitsFor } from "../work/variants";
import { problemFields, settingsOf, toleranceField } from "./problem-form";
import { problemsOf } from "./problems";
import { settingsFields } from "./settings-form";

export interface EditableProblem {
  id: string;
  templateId: string;
  title: string;
  pool: string | null;
  fields: Fields;
  /** `standard` is the tolerance that holds while the part's field is empty. */
  parts: { field: string; label: string; standard: string }[];
}

export interface AssignmentEditor {
  course: CourseHeading;
  id: string;
  title: string;
  phase: Phase;
  fields: Fields;
  problems: EditableProblem[];
  poolDraws: PoolDraws;
}

export async function assignmentEditor(
  actor: Actor,
  assignmentId: unknown,
): Promise<AssignmentEditor> {
  const access = await enterAssignment(actor, assignmentId, "oversee");
  const { assignment, course, now } = access;
  const problems = (await problemsOf([assignment.id])).map(({ assigned, problem }) => {
    const options = { tolerance: assigned.tolerance, units: unitsFor(access, problem) };
    return {
      id: assigned.id,
      templateId: problem.template.id,
      title: problem.template.title,
      pool: assigned.pool,
      fields: problemFields(settingsOf(assigned)),
      parts: problem.parts.map((part) => ({
        field: toleranceField(part.id),
        label: part.label,
        standard: describeTolerance(toleranceOf(problem, part, options)),
      })),
    };
  });
  return {
    course: headingOf(access),
    id: assignment.id,
    title: assignment.title,
    phase: phaseOf(access.terms, now),
    fields: settingsFields(assignment, course.timeZone),
    problems,
    poolDraws: numberMap(assignment.poolDraws),
  };
}
