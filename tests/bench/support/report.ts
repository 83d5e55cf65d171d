export interface Figure {
  name: string;
  value: number;
  unit?: string;
  atMost?: number;
  atLeast?: number;
  /** Missing the target is a fault and not slowness, so it fails the run. */
  isRequired?: boolean;
}

/** A count of things that must never happen. */
export function faults(name: string, value: number): Figure {
  return { name, value, atMost: 0, isRequired: true };
}

export function isMet({ value, atMost = Infinity, atLeast = -Infinity }: Figure) {
  return value <= atMost && value >= atLeast;
}

function rounded(value: number) {
  return value >= 100 ? Math.round(value) : Number(value.toPrecision(3));
}

function targetOf({ atMost, atLeast }: Figure) {
  if (atMost !== undefined) return `at most ${atMost}`;
  return atLeast === undefined ? null : `at least ${atLeast}`;
}

export function printJson(scenario: string, figures: Figure[]) {
  for (const figure of figures) {
    const { name, value, unit = null } = figure;
    const target = targetOf(figure);
    const met = target === null ? null : isMet(figure);
    console.log(JSON.stringify({ scenario, name, value: rounded(value), unit, target, met }));
  }
}

export function printText(scenario: string, figures: Figure[]) {
  console.log(`\n${scenario}`);
  for (const figure of figures) {
    const target = targetOf(figure);
    const verdict = target === null ? "" : `${isMet(figure) ? "met" : "MISSED"}: ${target}`;
    const value = `${String(rounded(figure.value)).padStart(8)} ${figure.unit ?? ""}`;
    console.log(`  ${figure.name.padEnd(56)}${value.padEnd(16)}${verdict}`.trimEnd());
  }
}
