import type { ProblemAccess } from "../access";
import { headingOf, type CourseHeading } from "../heading";
import { loadVersion } from "./versions";

/** What a staff page about one assigned problem needs for its header. */
export interface ProblemHeading {
  course: CourseHeading;
  assignment: { id: string; title: string };
  id: string;
  title: string;
}

export async function problemHeadingOf(access: ProblemAccess): Promise<ProblemHeading> {
  const { assignment, assigned } = access;
  return {
    course: headingOf(access),
    assignment: { id: assignment.id, title: assignment.title },
    id: assigned.id,
    title: (await loadVersion(assigned.versionId)).template.title,
  };
}
