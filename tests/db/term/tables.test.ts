import { expect, it } from "vitest";
import { query, useDatabase } from "../../support/database";

// These fail when the schema grows in a way that lib/course/term has not been told of.

const database = useDatabase();

/** Every foreign key, as "Table.column". */
function references() {
  return query(
    database.url,
    `SELECT child.relname AS "table", child.relname || '.' || a.attname AS name,
       parent.relname AS parent, k.confdeltype = 'c' AS cascades
     FROM pg_constraint k
     JOIN pg_class child ON child.oid = k.conrelid
     JOIN pg_class parent ON parent.oid = k.confrelid
     JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = k.conkey[1]
     WHERE k.contype = 'f' AND k.connamespace = 'public'::regnamespace`,
  );
}

/** The tables whose rows belong, at any remove, to a row of `root`. */
async function tablesUnder(root: string) {
  const keys = await references();
  const tables = new Set([root]);
  for (const known of tables) {
    for (const { table, parent } of keys) if (parent === known) tables.add(table);
  }
  return [...tables].sort();
}

it("erasure removes each row that refers to a person, or the row goes by cascade", async () => {
  const personal = await tablesUnder("User");
  const byHand = (await references()).filter(
    (key) => personal.includes(key.parent) && !key.cascades,
  );
  expect(byHand.map(({ name }) => name).sort()).toEqual([
    "LogEntry.authorId",
    "LogEntry.subjectId",
    "Member.userId",
    "Override.authorId",
    "Override.memberId",
    "RegradeEffect.authorId",
    "ReviewRequest.replierId",
    "Submission.variantId",
    "Variant.memberId",
  ]);
});

it("the export of a student's data has each table about a person, or a reason not to", async () => {
  const exported = [
    ...["User", "Member", "Extension", "Sitting", "Excusal", "Variant", "Draft", "Submission"],
    ...["Answer", "Override", "ReviewRequest", "LogEntry", "Identity", "LtiMember", "LtiScore"],
    "RegradeEffect",
  ];
  const credentials = ["Session", "AccessLink", "LtiCode"];
  const copiesOfExported = ["EarlierMarks"];
  expect(await tablesUnder("User")).toEqual(
    [...exported, ...credentials, ...copiesOfExported].sort(),
  );
});

it("a course's copy has each table that is not about a person, or a reason not to", async () => {
  const copied = ["Category", "Assignment", "AssignedProblem", "CourseProblem", "Publication"];
  const ofOneTerm = ["Regrade", "LtiContext", "LtiColumn", "DraftSnapshot"];
  const personal = await tablesUnder("User");
  const others = (await tablesUnder("Course")).filter((table) => !personal.includes(table));
  expect(others).toEqual(["Course", ...copied, ...ofOneTerm].sort());
});
