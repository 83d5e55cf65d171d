import type { Actor } from "@/lib/auth/actor";
import { openDraft, saveDraft } from "@/lib/course/authoring/drafts";
import { importProblem } from "@/lib/course/authoring/problems";
import { publishDraft } from "@/lib/course/authoring/publish";
import { SHAFT_YAML } from "./shaft";

interface Course {
  courseId: string;
  instructor: Actor;
}

/** Gives the id of a draft with this text. */
export function sampleDraft({ instructor, courseId }: Course, source = SHAFT_YAML) {
  return importProblem(instructor, courseId, Buffer.from(source));
}

/** Saves any new text, and asks for the draft to be published. */
export async function publish(instructor: Actor, ownId: string, source?: string) {
  const { revision } = await openDraft(instructor, ownId);
  if (source === undefined) return publishDraft(instructor, ownId, { revision });
  await saveDraft(instructor, ownId, { source, revision });
  return publishDraft(instructor, ownId, { revision: revision + 1 });
}

/** Gives the id of a problem that has a first version. */
export async function samplePublished(course: Course, source = SHAFT_YAML) {
  const ownId = await sampleDraft(course, source);
  const outcome = await publish(course.instructor, ownId);
  if (!outcome.version) throw new Error(`Not published: ${JSON.stringify(outcome)}`);
  return ownId;
}
