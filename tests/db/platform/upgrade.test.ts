import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { checkBackup, restore } from "@/lib/backup/restore";
import { openWorksheet } from "@/lib/course/work/worksheet";
import { closeDb, db } from "@/lib/db/client";
import { migrate, readMigrations } from "@/lib/db/migrate";
import { DEMO_STUDENT } from "@/lib/demo/accounts";
import { contentsOf } from "../../support/contents";
import { sitDown } from "../../support/course";
import { createDatabase } from "../../support/database";
import { demoActor, demoGradebook, STORED_DATABASES } from "../../support/stored-database";

const stored = readdirSync(STORED_DATABASES).filter((name) => name.endsWith(".backup"));

// Stands in for the next release's, so that there is always one to apply to the stored rows.
const NEXT = {
  name: "9999_next",
  sql: `ALTER TABLE "Submission" ADD COLUMN "sample" int NOT NULL DEFAULT 7`,
};

test("the first release's database is stored", () => {
  expect(stored).toContain(`${readMigrations()[0]!.name}.backup`);
});

describe.each(stored)("%s", (name) => {
  const file = path.join(STORED_DATABASES, name);
  let url: string, madeAt: Date, before;

  beforeAll(async () => {
    const manifest = await checkBackup(file).catch((error) => {
      throw new Error(`${error.message} If it is not yet released: npm run store-database`);
    });
    madeAt = new Date(manifest.madeAt);
    url = await createDatabase();
    await restore(url, file);
    before = (await contentsOf(url)).rows;
    expect(await migrate(url, [...readMigrations(), NEXT])).toContain(NEXT.name);
    await closeDb();
    process.env.DATABASE_URL = url;
  });
  afterAll(() => closeDb());

  test("keeps every student's numbers, submissions and answers through an upgrade", async () => {
    const after = (await contentsOf(url)).rows;
    const byKey = (rows: string[]) =>
      Object.fromEntries(
        rows
          .map((text) => JSON.parse(text))
          .map((row) => [row.id ?? row.submissionId + row.part, row]),
      );
    for (const table of ["Variant", "Submission", "Answer", "Override"]) {
      expect(before[table].length).toBeGreaterThan(0);
      expect(after[table]).toHaveLength(before[table].length);
      expect(byKey(after[table]!)).toMatchObject(byKey(before[table]));
    }
  });

  test("gives the grades that its own version exported", async () => {
    const read = (csv: string) => parse(csv, { bom: true, columns: true });
    const exported = read(readFileSync(file.replace(/backup$/, "csv"), "utf8"));
    expect(exported.length).toBeGreaterThan(10);
    expect(read(await demoGradebook(madeAt))).toMatchObject(exported);
  });

  test("marks a new answer to one of its stored problems", async () => {
    const student = await demoActor(DEMO_STUDENT, madeAt);
    const { id } = await db().assignedProblem.findFirstOrThrow({
      where: { version: { templateId: "flywheel" }, assignment: { dueAt: { gt: madeAt } } },
    });
    const { submit, right } = await sitDown(student, id);
    await submit(right);
    const { score } = await openWorksheet(student, id);
    expect(score).toMatchObject({ earned: 10, possible: 10 });
  });
});
