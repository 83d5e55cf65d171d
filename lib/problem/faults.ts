export interface Fault {
  /** Where in the template, such as "steps.p0.formula" or "sound.2.rule"; "" for the whole. */
  path: string;
  message: string;
  /** Counted from 1, where the place in a file is known. */
  line?: number;
  column?: number;
}

export type LocatedFault = Required<Fault>;

const FAULTS_IN_MESSAGE = 5;

export function describeFault({ path, message, line, column }: Fault): string {
  const place = [line === undefined ? "" : `line ${line}, column ${column}`, path];
  return [...place.filter((text) => text !== ""), message].join(": ");
}

export class TemplateError extends Error {
  override name = "TemplateError";

  constructor(readonly faults: Fault[]) {
    const more = faults.length - FAULTS_IN_MESSAGE;
    const listed = faults.slice(0, FAULTS_IN_MESSAGE).map(describeFault).join("\n");
    super(more > 0 ? `${listed}\n(and ${more} more)` : listed);
  }
}

/** Givens that cannot be solved: one is missing, unknown, unreadable or impossible. */
export class GivenError extends Error {
  override name = "GivenError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Gathers faults, so that an author sees them all at once. */
export class FaultList {
  private readonly faults: Fault[] = [];

  add(path: string, message: string): void {
    const isKnown = this.faults.some((fault) => fault.path === path && fault.message === message);
    if (!isKnown) this.faults.push({ path, message });
  }

  /** Runs `work`, and records what it throws as a fault at `path`. */
  attempt<T>(path: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.add(path, messageOf(error));
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.faults.length > 0) throw new TemplateError(this.faults);
  }
}
