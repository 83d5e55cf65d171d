import type { GradeSheet, Mark, SheetStudent } from "@/lib/lms/grades/sheet";

export function sampleStudent(number: number, mark: Mark, identity = {}): SheetStudent {
  return {
    name: `Sample Zoë ${number}`,
    email: `s${number}@sample.example`,
    username: `s${number}`,
    studentId: `00${number}`,
    lmsId: `70${number}`,
    section: "A",
    marks: [mark],
    ...identity,
  };
}

export const SHEET: GradeSheet = {
  columns: [{ id: "one", title: "HW1", points: 10 }],
  students: [
    sampleStudent(1, { earned: 20 / 3, possible: 10 }),
    sampleStudent(2, "excused"),
    sampleStudent(3, null),
  ],
};

export const lines = (csv: string) => csv.split("\r\n").slice(0, -1);
