import { certify, type Certificate } from "@/lib/certification";
import type { Template } from "@/lib/problem";
import { requireModestCost } from "./cost";
import { faultsOf, readProblem, type DraftFault } from "./read";

export interface Examination {
  faults: DraftFault[];
  /** One for each system of units. None if there are faults. */
  certificates: Certificate[];
  /** Null unless it is fit to publish. */
  template: Template | null;
}

export function examine(source: string): Examination {
  try {
    const problem = readProblem(source);
    requireModestCost(problem);
    const certificates = problem.unitSystems.map((units) => certify(problem, units));
    const isFit = certificates.every(({ passed }) => passed);
    return { faults: [], certificates, template: isFit ? problem.template : null };
  } catch (error) {
    return { faults: faultsOf(source, error), certificates: [], template: null };
  }
}
