import type { Actor } from "@/lib/auth/actor";
import type { Regrade } from "@/lib/db/client";
import { toleranceOf } from "@/lib/marking";
import { describeTolerance } from "@/lib/quantity";
import type { Fields } from "@/lib/service/input";
import { enterProblem } from "../access";
import { toleranceField } from "../assignments/problem-form";
import { problemHeadingOf, type ProblemHeading } from "../assignments/problem-heading";
import { loadVersion } from "../assignments/versions";
import { newerVersionOf } from "../authoring";
import { unitsFor } from "../work/variants";
import { describeChange, dropField, markingFields, markingOf } from "./marking";
import { regradesOf, undoableOf } from "./regrades";

export interface PastRegrade {
  id: number;
  startedAt: Date;
  changes: string[];
  reason: string;
  undoReason: string | null;
  state: "applying" | "applied" | "undoing" | "undone";
  isUndoable: boolean;
}

export interface RegradeOverview extends ProblemHeading {
  /** The regrade form, as the problem is marked now. */
  fields: Fields;
  newerVersionId: string | null;
  /** `standard` is the tolerance that holds while the part's field is empty. */
  parts: { label: string; toleranceField: string; dropField: string; standard: string }[];
  /** Newest first. */
  regrades: PastRegrade[];
}

export async function regradeOverview(actor: Actor, problemId: unknown): Promise<RegradeOverview> {
  const access = await enterProblem(actor, problemId, "oversee");
  const { assigned } = access;
  const problem = await loadVersion(assigned.versionId);
  const options = { tolerance: assigned.tolerance, units: unitsFor(access, problem) };
  const regrades = await regradesOf(assigned.id);
  const undoable = undoableOf(assigned, regrades);
  return {
    ...(await problemHeadingOf(access)),
    fields: markingFields(markingOf(assigned)),
    newerVersionId: await newerVersionOf(assigned),
    parts: problem.parts.map((part) => ({
      label: part.label,
      toleranceField: toleranceField(part.id),
      dropField: dropField(part.id),
      standard: describeTolerance(toleranceOf(problem, part, options)),
    })),
    regrades: regrades.map((regrade) => ({
      id: regrade.id,
      startedAt: regrade.startedAt,
      changes: describeChange(problem, markingOf(regrade.before), markingOf(regrade.after)),
      reason: regrade.reason,
      undoReason: regrade.undoReason,
      state: stateOf(regrade),
      isUndoable: regrade === undoable,
    })),
  };
}

function stateOf({ undoneAt, finishedAt }: Regrade): PastRegrade["state"] {
  if (undoneAt) return finishedAt ? "undone" : "undoing";
  return finishedAt ? "applied" : "applying";
}
