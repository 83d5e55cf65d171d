import { openWorksheet } from "@/lib/course/work/worksheet";
import { at, DURING, enrol, sitDown } from "./course";

/** A new student at the flywheel, who can work its later parts from a wrong contact pressure. */
export async function flywheelDesk(
  courseId: string,
  problemId: string,
  prepare: (student: Awaited<ReturnType<typeof enrol>>) => Promise<void> = async () => {},
) {
  const student = await enrol(courseId, "student");
  await prepare(student);
  const desk = await sitDown(student, problemId);
  const size = (text = "") => parseFloat(text);
  const pressure = size(desk.right.p0);
  const hoopAtRest = size(desk.withSlip("rotation-ignored").sigma_t);
  const write = (value: number, unit: string) => `${value.toPrecision(6)} ${unit}`;
  const page = (when = DURING) => openWorksheet(at(student, when), problemId);
  return {
    ...desk,
    student,
    page,
    earned: async (when = DURING) => (await page(when)).score!.earned,
    p0: (factor: number) => ({ p0: write(pressure * factor, "MPa") }),
    /** Both stresses are linear in the pressure, and the speed goes as its root. */
    laterParts: (factor: number) => ({
      sigma_r: write(size(desk.right.sigma_r) - (factor - 1) * pressure, "MPa"),
      sigma_t: write(size(desk.right.sigma_t) + (factor - 1) * hoopAtRest, "MPa"),
      omega_loose: write(size(desk.right.omega_loose) * Math.sqrt(factor), "rpm"),
    }),
  };
}
