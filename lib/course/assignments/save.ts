import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { RefusedError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { enterAssignment } from "../access";
import { publish, storeSettings } from "./assignments";
import { fitOrder, problemField } from "./edit-fields";
import { lockAssignment } from "./lock";
import { storePools } from "./pools";
import { removeProblem, storeOrder, storeProblem } from "./problem-changes";
import { toleranceField } from "./problem-form";
import type { LoadedProblem } from "./problems";
import { readEdit } from "./read-edit";

/** New tolerances for a problem that students have answered, which only a regrade brings in. */
export interface NeededRegrade {
  problemId: string;
  title: string;
  /** The regrade's fields. */
  marking: Fields;
  /** The edit page's fields that wait for it. */
  unsaved: string[];
}

/**
 * Stores all of the edit page or none of it, and then publishes if `input.intent` says so. It takes
 * the fields of `editorFields`, of which any may be left out.
 */
export async function saveAssignment(
  actor: Actor,
  assignmentId: unknown,
  input: Fields,
): Promise<NeededRegrade[]> {
  const entered = await enterAssignment(actor, assignmentId, "manage");
  return db().$transaction(async (tx) => {
    const locked = await lockAssignment(tx, entered);
    const { fields, settings, kept, removed } = readEdit(locked, input);
    if (kept.length === 0 && removed.length > 0 && locked.assignment.publishedAt) {
      throw new RefusedError("A published assignment needs a problem. Unpublish it first.");
    }

    await storeSettings(tx, locked, settings);
    const access = { ...locked, assignment: { ...locked.assignment, ...settings } };
    for (const loaded of removed) await removeProblem(tx, access, loaded);
    const ids = kept.map(({ assigned }) => assigned.id);
    await storeOrder(tx, access, kept, fitOrder(fields.order ?? "", ids).split(","));

    const regrades: NeededRegrade[] = [];
    for (const loaded of kept) {
      const marking = await storeProblem(tx, access, loaded, loaded.wanted);
      if (marking) regrades.push(regradeOf(loaded, marking));
    }
    await storePools(tx, access, kept, fields);
    if (input.intent === "publish") await publish(tx, access);
    return regrades;
  });
}

function regradeOf({ assigned: { id }, problem }: LoadedProblem, marking: Fields): NeededRegrade {
  const names = ["tolerance", ...problem.parts.map((part) => toleranceField(part.id))];
  const unsaved = names.map((name) => problemField(id, name));
  return { problemId: id, title: problem.template.title, marking, unsaved };
}
