import type { Fault } from "@/lib/problem";
import { LIMITS } from "@/lib/problem/limits";
import { applyEdits, dataOf, isFields, put } from "../editing/document";
import { isUnfinished } from "../editing/unfinished";

const WORDS = /(^|\.)(title|summary|statement|label|reason|message|hint|caption|alt)$/;
const STAND_IN = "…";

/**
 * The draft with stand-ins for the words and parts that it still lacks, so that its formulas can be
 * checked and shown before those are written. Null if it lacks none.
 */
export function withStandIns(source: string, faults: Fault[]): string | null {
  const data = faults.some(isUnfinished) ? dataOf(source) : null;
  if (!data) return null;
  const edits = faults
    .filter((fault) => isUnfinished(fault) && WORDS.test(fault.path))
    .map(({ path }) => put(keysOf(path), STAND_IN));
  if (isFields(data.steps) && isFields(data.parts) && Object.keys(data.parts).length === 0) {
    const steps = Object.keys(data.steps).slice(-LIMITS.parts);
    edits.push(...steps.map((name) => put(["parts", name, "label"], STAND_IN)));
  }
  return edits.length > 0 ? applyEdits(source, edits) : null;
}

function keysOf(path: string): (string | number)[] {
  return path.split(".").map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}
