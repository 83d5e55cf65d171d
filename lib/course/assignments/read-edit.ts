import { applyEdit, readBase } from "@/lib/service/edit";
import { ConflictError, InputError } from "@/lib/service/errors";
import type { Fields } from "@/lib/service/input";
import { fitOrder, problemField } from "./edit-fields";
import { editorFields, fieldNamesOf } from "./editor";
import type { LockedAssignment } from "./lock";
import { readProblemSettings, type ProblemSettings } from "./problem-form";
import type { LoadedProblem } from "./problems";
import { readSettings, type AssignmentSettings } from "./settings-form";

export interface KeptProblem extends LoadedProblem {
  wanted: ProblemSettings;
}

/** The assignment as a save would leave it. */
export interface AssignmentEdit {
  fields: Fields;
  settings: AssignmentSettings;
  kept: KeptProblem[];
  removed: LoadedProblem[];
}

/** Throws the faults of the settings and of every problem together. */
export function readEdit(locked: LockedAssignment, input: Fields): AssignmentEdit {
  const fields = editedFields(locked, input);
  const faults: Fields = {};
  function noting<T>(read: () => T, rename: (name: string) => string = String): T[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const [name, fault] of Object.entries(error.fields)) faults[rename(name)] = fault;
      return [];
    }
  }

  const [settings] = noting(() => readSettings(fields, locked.course.timeZone));
  const removed = locked.problems.filter(
    ({ assigned }) => fields[problemField(assigned.id, "removed")],
  );
  const kept = locked.problems
    .filter((loaded) => !removed.includes(loaded))
    .flatMap((loaded) =>
      noting(
        () => readProblem(loaded, fields),
        (name) => problemField(loaded.assigned.id, name),
      ),
    );
  if (!settings || Object.keys(faults).length > 0) throw new InputError(faults);
  return { fields, settings, kept: sharePoints(kept, fields), removed };
}

function editedFields(locked: LockedAssignment, input: Fields): Fields {
  const current = editorFields(locked, locked.problems);
  const base = readBase(input.base);
  if (!base) return { ...current, ...input };

  const isLost = (name: string): boolean =>
    !Object.hasOwn(current, name) && !name.startsWith("removed.");
  if (Object.keys(base).some(isLost)) {
    throw new ConflictError(
      {},
      "Nothing was saved: someone else has removed a problem that you changed. Save again to keep your other changes.",
    );
  }
  // A problem that was added or removed meanwhile is no disagreement about the order.
  const ids = locked.problems.map(({ assigned }) => assigned.id);
  if (base.order !== undefined) base.order = fitOrder(base.order, ids);
  const order = fitOrder(input.order ?? "", ids);
  return applyEdit(current, { ...input, order, base: JSON.stringify(base) });
}

function readProblem(loaded: LoadedProblem, fields: Fields): KeptProblem {
  const { assigned, problem } = loaded;
  const own = fieldNamesOf(problem).map((name) => [name, fields[problemField(assigned.id, name)]]);
  return { ...loaded, wanted: readProblemSettings(problem, Object.fromEntries(own)) };
}

/** New points for one problem of a pool go to the others, unless they were given their own. */
function sharePoints(problems: KeptProblem[], fields: Fields): KeptProblem[] {
  const staying = problems.filter(
    ({ assigned }) => assigned.pool && assigned.pool === fields[problemField(assigned.id, "pool")],
  );
  const changed = staying.filter(({ assigned, wanted }) => wanted.points !== assigned.points);
  return problems.map((one) => {
    const leader = changed.find(({ assigned }) => assigned.pool === one.assigned.pool);
    if (!leader || !staying.includes(one) || changed.includes(one)) return one;
    return { ...one, wanted: { ...one.wanted, points: leader.wanted.points } };
  });
}
