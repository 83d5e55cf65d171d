import { measureGrade } from "../grade";
import type { Figure } from "../support/report";
import type { Settings } from "../support/site";

export async function grade({ sized }: Settings): Promise<Figure[]> {
  return measureGrade(sized(50_000)).flatMap(({ sheets, ...cost }) => [
    { name: `${sheets} sheets: mean score`, value: cost.meanScore },
    { name: `${sheets} sheets: CPU to grade one`, value: cost.gradeMicroseconds, unit: "µs" },
    {
      name: `${sheets} sheets: CPU to parse and print one`,
      value: cost.jsonMicroseconds,
      unit: "µs",
    },
    { name: `${sheets} sheets: ratio`, value: cost.ratio, atMost: 30 },
  ]);
}
