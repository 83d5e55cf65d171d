import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { diffSchemas } from "@/lib/cli/scripts/schema-diff";
import { migrate } from "@/lib/db/migrate";
import { packageRoot } from "@/lib/paths";
import { createDatabase, query } from "../../support/database";

// What a Prisma schema can say. Checks, triggers and partial indexes are the migrations' own.
const STRUCTURE = `
  SELECT concat_ws(' ', table_name, column_name, udt_name, datetime_precision, numeric_precision,
                   numeric_scale, character_maximum_length, is_nullable, column_default) AS line
    FROM information_schema.columns WHERE table_schema = 'public'
  UNION SELECT concat_ws(' ', enumtypid::regtype, enumlabel) FROM pg_enum
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND indexdef !~ ' WHERE '
  UNION SELECT concat_ws(' ', conrelid::regclass, pg_get_constraintdef(oid)) FROM pg_constraint
    WHERE connamespace = 'public'::regnamespace AND contype IN ('p', 'f')
  ORDER BY 1`;

test("the migrations build the database that the schema describes", async () => {
  const schema = readFileSync(path.join(packageRoot(), "prisma/schema.prisma"), "utf8");
  const [migrated, described] = [await createDatabase(), await createDatabase()];
  await migrate(migrated);
  await migrate(described, [{ name: "schema", sql: (await diffSchemas(null, schema))! }]);

  const structure = await query(migrated, STRUCTURE);
  expect(structure).toContainEqual({ line: "Installation authSecret text NO" });
  expect(structure).toEqual(await query(described, STRUCTURE));
});

test("a new migration holds only what has changed", async () => {
  const schema = (fields: string) =>
    `datasource db {\nprovider = "postgresql"\n}\nmodel Note {\nid Int @id\n${fields}\n}`;
  expect(await diffSchemas(schema(""), schema(""))).toBeNull();
  expect(await diffSchemas(schema(""), schema("text String?"))).toMatch(
    /^-- AlterTable\nALTER TABLE "Note" ADD COLUMN +"text" TEXT;\s*$/,
  );
});
