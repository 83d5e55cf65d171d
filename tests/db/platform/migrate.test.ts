import { describe, expect, test } from "vitest";
import { checkServer, migrate } from "@/lib/db/migrate";
import { createDatabase, query } from "../../support/database";

const first = { name: "0001_a", sql: "CREATE TABLE a (n int);\nINSERT INTO a VALUES (1);" };
const second = { name: "0002_b", sql: "CREATE TABLE b (n int);" };

describe("migrate", () => {
  test("applies only what the database lacks", async () => {
    const url = await createDatabase();
    expect(await migrate(url, [first])).toEqual(["0001_a"]);
    expect(await migrate(url, [first, second])).toEqual(["0002_b"]);
    expect(await migrate(url, [first, second])).toEqual([]);
  });

  test("applies each migration once when several servers start together", async () => {
    const url = await createDatabase();
    const runs = await Promise.all([1, 2, 3, 4].map(() => migrate(url, [first, second])));
    expect(runs.flat().sort()).toEqual(["0001_a", "0002_b"]);
    expect(await query(url, "SELECT n FROM a")).toEqual([{ n: 1 }]);
  });

  test("undoes the whole of a migration that fails, and keeps those before it", async () => {
    const url = await createDatabase();
    const broken = { ...second, sql: `${second.sql} SELECT 1/0;` };
    await expect(migrate(url, [first, broken])).rejects.toThrow(/0002_b failed.*division by zero/);
    expect(await migrate(url, [first, second])).toEqual(["0002_b"]);
  });

  test("refuses a database that is newer than the code", async () => {
    const url = await createDatabase();
    await migrate(url, [first, second]);
    await expect(migrate(url, [first])).rejects.toThrow(/newer than this Hookwork.*0002_b/);
  });

  test("refuses an edited migration, but not other line endings", async () => {
    const url = await createDatabase();
    await migrate(url, [first]);
    const edited = { ...first, sql: first.sql.replace("1", "2") };
    await expect(migrate(url, [edited])).rejects.toThrow("0001_a has changed");
    expect(await migrate(url, [{ ...first, sql: first.sql.replace("\n", "\r\n") }])).toEqual([]);
  });

  test("refuses a database that cannot hold every character", async () => {
    const url = await createDatabase(
      "TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'",
    );
    await expect(migrate(url, [first])).rejects.toThrow("encoding is LATIN1");
  });

  test("refuses PostgreSQL before 15", () => {
    expect(() => checkServer({ major: 14, encoding: "UTF8" })).toThrow("15 or later");
    expect(() => checkServer({ major: 15, encoding: "UTF8" })).not.toThrow();
  });

  test("names the server that refuses it, and not the password", async () => {
    const url = new URL(await createDatabase());
    url.password = "not-the-secret";
    const error = await migrate(url.href, [first]).catch((thrown) => thrown);
    expect(error.message).toContain(`PostgreSQL at ${url.host}: password authentication failed`);
    expect(error.message).not.toContain("not-the-secret");
  });
});
