import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import PgBoss from "pg-boss";
import { beforeAll, expect, test } from "vitest";
import { backUp } from "@/lib/backup/backup";
import { checkBackup, restore } from "@/lib/backup/restore";
import { db } from "@/lib/db/client";
import { withConnection } from "@/lib/db/connect";
import { migrate, readMigrations } from "@/lib/db/migrate";
import { openQueue } from "@/lib/jobs/runner";
import { sampleCourse, sampleHomework, sampleUser, sitDown } from "../../support/course";
import { createDatabase, query, useDatabase } from "../../support/database";
import { temporaryFolder } from "../../support/folders";
import { eventually } from "../../support/processes";
import { contentsOf, tableNames } from "../../support/contents";

const HEADING = "Hookwork backup, format 1\n";
// Among them, what ends a section, and a row that is longer than one piece of a stream.
const AWKWARD_NAMES = ["\\.", "a\n\\.\nb", "\\N", "tab\tand\r\n", "Zoë 李 🔩", "é".repeat(200_000)];

const database = useDatabase();
const newFile = () => path.join(temporaryFolder(), "term.backup");
let course, file: string;

beforeAll(async () => {
  course = await sampleCourse();
  const { problemId } = await sampleHomework(course);
  const { submit, right } = await sitDown(course.student, problemId);
  await submit(right);
  for (const name of AWKWARD_NAMES) await sampleUser({ name });
  await db().logEntry.create({ data: logEntry() });
  file = newFile();
  await backUp(database.url, file);
});

function logEntry() {
  const { courseId, instructor } = course;
  return { courseId, authorId: instructor.memberId, summary: "Sample", createdAt: new Date() };
}

async function roundTrip(url: string, target?: string) {
  const fresh = newFile();
  await backUp(url, fresh);
  target ??= await createDatabase();
  return { target, ...(await restore(target, fresh)) };
}

test("every row, key and counter comes back, also for a role that is no superuser", async () => {
  const role = `role_${randomUUID().slice(0, 8)}`;
  await query(database.url, `CREATE ROLE ${role}`);
  const target = await createDatabase(`OWNER ${role}`);
  await roundTrip(database.url, `${target}&options=-c%20role%3D${role}`);

  const original = await contentsOf(database.url);
  expect(original.rows.Answer).toHaveLength(4);
  expect(await contentsOf(target)).toEqual(original);
  const nextId = `SELECT nextval(pg_get_serial_sequence('"LogEntry"', 'id'))`;
  expect(await query(target, nextId)).toEqual(await query(database.url, nextId));
});

test("a job that was waiting runs after the restore", async () => {
  await (await openQueue(database.url, { greet: async () => {} })).close();
  await withConnection(database.url, (client) =>
    new PgBoss({ db: { executeSql: (sql, values) => client.query(sql, values) } }).insert([
      { name: "greet", data: { to: "Zoë" } },
    ]),
  );
  const { target } = await roundTrip(database.url);

  const greeted: unknown[] = [];
  const queue = await openQueue(target, { greet: async (data) => void greeted.push(data) });
  await queue.drain();
  await queue.close();
  expect(greeted).toEqual([{ to: "Zoë" }]);
});

test("a commit made while the backup is under way is wholly left out", async () => {
  // The policy holds up the reading of the first table, after the backup has taken its snapshot.
  const role = `role_${randomUUID().slice(0, 8)}`;
  await query(
    database.url,
    `CREATE ROLE ${role} IN ROLE pg_read_all_data;
     CREATE TABLE "A gate" AS SELECT 1 AS n;
     ALTER TABLE "A gate" ENABLE ROW LEVEL SECURITY;
     CREATE POLICY wait ON "A gate" USING (pg_advisory_xact_lock(1)::text = '')`,
  );
  const before = await contentsOf(database.url);

  const { target, skipped } = await withConnection(database.url, async (gate) => {
    await gate.query("SELECT pg_advisory_lock(1)");
    const pending = roundTrip(`${database.url}&options=-c%20role%3D${role}`);
    const waiting = `SELECT FROM pg_locks JOIN pg_database ON oid = database
      WHERE datname = current_database() AND NOT granted`;
    await eventually(async () => expect((await gate.query(waiting)).rowCount).toBe(1));
    await sampleCourse();
    await gate.query("SELECT pg_advisory_unlock(1)");
    return pending;
  });
  await query(database.url, `DROP TABLE "A gate"`);

  expect(skipped).toEqual(["A gate"]);
  delete before.rows["A gate"];
  expect(await contentsOf(target)).toEqual(before);
  expect(await db().course.count()).toBe(before.rows.Course.length + 1);
});

test("a database that holds anything is refused, and left as it was", async () => {
  const foreign = await createDatabase();
  await query(foreign, "CREATE TABLE payroll AS SELECT 7 AS n");
  for (const url of [foreign, database.url]) {
    const before = await contentsOf(url);
    await expect(restore(url, file)).rejects.toThrow("never overwrites data");
    expect(await contentsOf(url)).toEqual(before);
  }
});

function withText(bytes: Buffer, change: (text: string) => string) {
  const text = gunzipSync(bytes.subarray(HEADING.length)).toString();
  return Buffer.concat([Buffer.from(HEADING), gzipSync(change(text))]);
}

test.each<[string, (bytes: Buffer) => Buffer | string, RegExp]>([
  ["cut in half", (bytes) => bytes.subarray(0, bytes.length / 2), /truncated/],
  ["short of its last byte", (bytes) => bytes.subarray(0, -1), /truncated/],
  ["empty", () => "", /truncated/],
  ["with a changed byte", (bytes) => bytes.with(-6, bytes.at(-6)! ^ 1) as Buffer, /corrupt/],
  ["with an edited row", (bytes) => withText(bytes, (t) => t.replace("ME 340", "ME 1")), /corrupt/],
  ["of a later format", () => "Hookwork backup, format 2\n", /newer Hookwork/],
  ["of some other kind", () => "-- PostgreSQL database dump\n", /not a Hookwork backup/],
])("a file %s is refused, and restores nothing", async (_name, spoil, message) => {
  const [spoiled, target] = [newFile(), await createDatabase()];
  writeFileSync(spoiled, spoil(readFileSync(file)));
  await expect(checkBackup(spoiled)).rejects.toThrow(message);
  await expect(restore(target, spoiled)).rejects.toThrow(message);
  expect(await tableNames(target)).toEqual([]);
});

test("a backup from a newer Hookwork is refused", async () => {
  const newer = await createDatabase();
  await migrate(newer, [...readMigrations(), { name: "9999_later", sql: "SELECT 1" }]);
  await expect(roundTrip(newer)).rejects.toThrow("made by a newer Hookwork");
});
