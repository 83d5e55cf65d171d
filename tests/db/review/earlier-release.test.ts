import path from "node:path";
import { afterAll, expect, it } from "vitest";
import { restore } from "@/lib/backup/restore";
import { closeDb, db } from "@/lib/db/client";
import { migrate } from "@/lib/db/migrate";
import { createDatabase, query } from "../../support/database";
import { STORED_DATABASES } from "../../support/stored-database";

afterAll(() => closeDb());

it("learns from the first release's log what its overrides and regrades did", async () => {
  const url = await createDatabase();
  await restore(url, path.join(STORED_DATABASES, "0001_first_release.backup"));
  const [{ problemId, memberId, authorId, courseId }] = await query(
    url,
    `SELECT o.*, m."courseId" FROM "Override" o JOIN "Member" m ON m.id = o."memberId" LIMIT 1`,
  );
  const [started, undone, overridden] = ["2031-01-01Z", "2031-01-02Z", "2031-01-03Z"];
  const [{ id: regradeId }] = await query(
    url,
    `INSERT INTO "Regrade" ("problemId", revision, before, after, reason, "startedAt", "undoneAt")
     VALUES ($1, 1, '{}', '{}', 'Sample reason', $2, $3) RETURNING id`,
    [problemId, started, undone],
  );
  const [{ id: overrideId }] = await query(
    url,
    `INSERT INTO "Override" ("problemId", "memberId", "authorId", credit, reason, "createdAt")
     VALUES ($1, $2, $3, 0.6, 'Sample', $4) RETURNING id`,
    [problemId, memberId, authorId, overridden],
  );
  const what = "Sample Learner's score on Homework 1, “Sample”";
  const lines = [
    [started, `A regrade changed ${what} from 5 / 10 to 7.5 / 10.`],
    [undone, `Undoing a regrade changed ${what} from 7.5 / 10 to 5 / 10.`],
    [
      overridden,
      `Changed ${what} (whole problem) from 5 / 10 to 6 / 10: (not) from 1 / 2 to 2 / 2: x`,
    ],
  ];
  for (const line of lines) {
    await query(
      url,
      `INSERT INTO "LogEntry" ("courseId", "authorId", "subjectId", "createdAt", summary)
       VALUES ($1, $2, $3, $4, $5)`,
      [courseId, authorId, memberId, ...line],
    );
  }

  await migrate(url);
  await closeDb();
  process.env.DATABASE_URL = url;
  const shared = { regradeId, memberId, authorId, possible: 10 };
  const effects = db().regradeEffect.findMany({ where: { regradeId }, orderBy: { isUndo: "asc" } });
  expect(await effects).toEqual([
    { ...shared, isUndo: false, earnedBefore: 5, earnedAfter: 7.5 },
    { ...shared, isUndo: true, earnedBefore: 7.5, earnedAfter: 5 },
  ]);
  const overrides = await db().override.findMany();
  const added = overrides.find(({ id }) => id === overrideId);
  expect(added).toMatchObject({ earnedBefore: 5, earnedAfter: 6, possible: 10 });
  for (const { credit, earnedAfter, possible } of overrides) {
    expect(earnedAfter! / possible!).toBeCloseTo(credit!);
  }
});
