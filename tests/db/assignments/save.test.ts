import { beforeAll, describe, expect, it } from "vitest";
import { unpublishAssignment } from "@/lib/course/assignments/assignments";
import { assignmentEditor } from "@/lib/course/assignments/editor";
import { addProblem } from "@/lib/course/assignments/problems";
import { saveAssignment } from "@/lib/course/assignments/save";
import { db } from "@/lib/db/client";
import { sampleCourse, sampleHomework, sitDown } from "../../support/course";
import { useDatabase } from "../../support/database";
import { editOf } from "../../support/edits";

useDatabase();
let course;
beforeAll(async () => {
  course = await sampleCourse();
});

/** Three problems. `save` sends changes as a page would that was opened at the start. */
async function opened() {
  const templates = ["flywheel", "offset-bar", "piston-ring"];
  const { assignmentId, problemIds } = await sampleHomework(course, { templates });
  const read = () => assignmentEditor(course.instructor, assignmentId);
  const { fields } = await read();
  return {
    assignmentId,
    ids: problemIds,
    read,
    stored: async () => (await read()).fields,
    save: (changes, more = {}) =>
      saveAssignment(course.instructor, assignmentId, { ...editOf(fields, changes), ...more }),
  };
}

it("stores settings, points, order, removal and pools at once", async () => {
  const { ids, save, stored } = await opened();
  const [a, b, c] = ids;
  const changes = {
    instructions: "Show your working.",
    [`points.${a}`]: "4",
    [`points.${c}`]: "4",
    [`attempts.${c}`]: "",
    [`tolerance.p0.${a}`]: "0.5 MPa",
    [`pool.${a}`]: "B",
    [`pool.${c}`]: "B",
  };
  await save({ ...changes, order: `${c},${b},${a}`, [`removed.${b}`]: "on" });
  expect(await stored()).toMatchObject({ ...changes, order: `${c},${a}`, "draw.B": "1" });
});

it("names every fault, and then stores nothing and does not publish", async () => {
  const { assignmentId, ids, save, read } = await opened();
  await unpublishAssignment(course.instructor, assignmentId);
  const before = await read();
  const faulty = { title: "", [`points.${ids[0]}`]: "many", [`tolerance.${ids[2]}`]: "0%" };
  const error = await save({ ...faulty, instructions: "New" }, { intent: "publish" }).catch(
    (e) => e,
  );
  expect(Object.keys(error.fields)).toEqual(Object.keys(faulty));

  const lonePool = { instructions: "New", [`points.${ids[0]}`]: "3", [`pool.${ids[1]}`]: "A" };
  await expect(save(lonePool, { intent: "publish" })).rejects.toThrow("needs more problems");
  expect(await read()).toEqual(before);
});

it("keeps a problem in a published assignment", async () => {
  const { ids, save } = await opened();
  const all = Object.fromEntries(ids.map((id) => [`removed.${id}`, "on"]));
  await expect(save(all)).rejects.toThrow("needs a problem");
});

it("leaves a time that was not changed exactly as it was", async () => {
  const { assignmentId, save } = await opened();
  // The first of the two 01:30s in Chicago that night.
  const dueAt = new Date("2027-11-07T06:30:20Z");
  await db().assignment.update({ where: { id: assignmentId }, data: { dueAt } });
  await save({ title: "Renamed" });
  expect(await db().assignment.findUnique({ where: { id: assignmentId } })).toMatchObject({
    dueAt,
  });
});

it("holds back only the tolerances of problems that students have answered", async () => {
  const { ids, save, stored } = await opened();
  const [a, b, c] = ids;
  for (const id of [a, b]) {
    const desk = await sitDown(course.student, id);
    await desk.submit(desk.right);
  }
  const tolerances = Object.fromEntries(ids.map((id) => [`tolerance.${id}`, "3%"]));
  const regrades = await save({ ...tolerances, [`points.${a}`]: "6" });
  expect(regrades).toMatchObject(
    [a, b].map((problemId) => ({ problemId, marking: { tolerance: "3%" } })),
  );
  expect(await stored()).toMatchObject({
    [`points.${a}`]: "6",
    [`tolerance.${a}`]: "1%",
    [`tolerance.${b}`]: "1%",
    [`tolerance.${c}`]: "3%",
  });
});

it("gives a pool one number of points, even once its draw is fixed", async () => {
  const { ids, save, stored } = await opened();
  const [a, b, c] = ids;
  await save({ [`pool.${a}`]: "A", [`pool.${b}`]: "A" });
  const desk = await sitDown(course.student, c);
  await desk.submit(desk.right);
  await expect(save({ [`points.${a}`]: "5", [`points.${b}`]: "6" })).rejects.toThrow("same points");
  await expect(save({ [`pool.${c}`]: "A" })).rejects.toThrow("cannot change");
  await save({ [`points.${b}`]: "5" });
  const fields = await stored();
  expect(ids.map((id) => fields[`points.${id}`])).toEqual(["5", "5", "10"]);
});

describe("from a page that is out of date", () => {
  it("changes only what its user changed", async () => {
    const { ids, save, stored } = await opened();
    const first = { dueAt: "2027-02-10T18:00", [`points.${ids[0]}`]: "20" };
    const second = { title: "Renamed", [`attempts.${ids[0]}`]: "5" };
    await save(first);
    await save(second);
    expect(await stored()).toMatchObject({ ...first, ...second });
  });

  it("lets one of several saves of a field through, and tells the others", async () => {
    const { ids, save, stored } = await opened();
    const name = `points.${ids[0]}`;
    const outcomes = await Promise.allSettled(["1", "2", "3", "4"].map((n) => save({ [name]: n })));
    const theirs = { [name]: (await stored())[name] };
    expect(outcomes.filter(({ status }) => status === "rejected")).toMatchObject(
      Array(3).fill({ reason: { theirs } }),
    );
  });

  it("may be sent twice, as when the first reply was lost", async () => {
    const { ids, save, stored } = await opened();
    const changes = {
      title: "Renamed ",
      [`removed.${ids[0]}`]: "on",
      order: ids.toReversed().join(),
    };
    await save(changes);
    await save(changes);
    expect(await stored()).toMatchObject({ title: "Renamed", order: `${ids[2]},${ids[1]}` });
  });

  it("puts a problem that was added meanwhile last, but disputes another order", async () => {
    const { assignmentId, ids, save, stored } = await opened();
    const [a, b, c] = ids;
    const d = await addProblem(course.instructor, assignmentId, "open-s-link");
    await save({ order: `${b},${a},${c}` });
    const order = `${b},${a},${c},${d}`;
    expect(await stored()).toMatchObject({ order });
    await expect(save({ order: `${a},${c},${b}` })).rejects.toMatchObject({ theirs: { order } });
  });

  it("says that a changed problem has been removed", async () => {
    const { ids, save } = await opened();
    await save({ [`removed.${ids[1]}`]: "on" });
    await expect(save({ [`points.${ids[1]}`]: "2" })).rejects.toThrow("has removed a problem");
  });

  it("refuses a base that cannot be read", async () => {
    const { save } = await opened();
    await expect(save({}, { base: "[1" })).rejects.toThrow("Send the base as a JSON object");
  });
});
