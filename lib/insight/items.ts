import { correlation, mean, sum } from "./statistics";

/** With fewer students than this, a correlation is mostly noise. */
export const FEWEST_STUDENTS = 20;

/** One student's marks, from 0 to 1, on the parts that they met. */
export type Marks = ReadonlyMap<string, number>;

export type Discrimination = number | "too few" | "no spread";

export interface ItemStatistics {
  students: number;
  /** The mean mark, which testers call difficulty. Null if nobody met the part. */
  shareRight: number | null;
  discrimination: Discrimination;
}

/**
 * Gives the statistics of any part. Discrimination is the correlation of its mark with the mean of
 * the student's other marks: the mean, since students who draw from pools meet different parts.
 */
export function analyseItems(students: readonly Marks[]): (part: string) => ItemStatistics {
  const totals = students.map((marks) => ({ marks, total: sum([...marks.values()]) }));
  return (part) => {
    const all: number[] = [];
    const own: number[] = [];
    const rest: number[] = [];
    for (const { marks, total } of totals) {
      const mark = marks.get(part);
      if (mark === undefined) continue;
      all.push(mark);
      if (marks.size === 1) continue;
      own.push(mark);
      rest.push((total - mark) / (marks.size - 1));
    }
    return {
      students: all.length,
      shareRight: all.length === 0 ? null : mean(all),
      discrimination:
        own.length < FEWEST_STUDENTS ? "too few" : (correlation(own, rest) ?? "no spread"),
    };
  };
}
