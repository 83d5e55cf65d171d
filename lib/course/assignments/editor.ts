import type { Actor } from "@/lib/auth/actor";
import { toleranceOf } from "@/lib/marking";
import type { Problem } from "@/lib/problem";
import { describeTolerance } from "@/lib/quantity";
import type { Fields } from "@/lib/service/input";
import { enterAssignment, type AssignmentAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { POOLS } from "../rules/pools";
import { phaseOf, type Phase } from "../rules/schedule";
import { numberMap } from "../stored-json";
import { unitsFor } from "../work/variants";
import { drawField, problemField } from "./edit-fields";
import { problemFields, settingsOf, toleranceField } from "./problem-form";
import { problemsOf, type LoadedProblem } from "./problems";
import { settingsFields } from "./settings-form";

export interface EditableProblem {
  id: string;
  templateId: string;
  versionId: string;
  title: string;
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
}

export async function assignmentEditor(
  actor: Actor,
  assignmentId: unknown,
): Promise<AssignmentEditor> {
  const access = await enterAssignment(actor, assignmentId, "oversee");
  const { assignment, now } = access;
  const problems = await problemsOf([assignment.id]);
  return {
    course: headingOf(access),
    id: assignment.id,
    title: assignment.title,
    phase: phaseOf(access.terms, now),
    fields: editorFields(access, problems),
    problems: problems.map((loaded) => editable(access, loaded)),
  };
}

/** Every field of the edit page, as it is stored. */
export function editorFields(
  { assignment, course }: AssignmentAccess,
  problems: LoadedProblem[],
): Fields {
  const fields = settingsFields(assignment, course.timeZone);
  fields.order = problems.map(({ assigned }) => assigned.id).join(",");
  for (const { assigned, problem } of problems) {
    const own: Fields = { ...problemFields(settingsOf(assigned)), pool: assigned.pool ?? "" };
    for (const name of fieldNamesOf(problem)) {
      fields[problemField(assigned.id, name)] = own[name] ?? "";
    }
  }
  const draws = numberMap(assignment.poolDraws);
  for (const pool of POOLS) fields[drawField(pool)] = String(draws[pool] ?? 1);
  return fields;
}

export function fieldNamesOf({ parts }: Problem): string[] {
  const perPart = parts.map(({ id }) => toleranceField(id));
  return ["points", "attempts", "tolerance", ...perPart, "pool", "removed"];
}

function editable(access: AssignmentAccess, { assigned, problem }: LoadedProblem): EditableProblem {
  const options = { tolerance: assigned.tolerance, units: unitsFor(access, problem) };
  return {
    id: assigned.id,
    templateId: problem.template.id,
    versionId: assigned.versionId,
    title: problem.template.title,
    parts: problem.parts.map((part) => ({
      field: problemField(assigned.id, toleranceField(part.id)),
      label: part.label,
      standard: describeTolerance(toleranceOf(problem, part, options)),
    })),
  };
}
