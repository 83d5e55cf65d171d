import { query } from "./database";

export async function tableNames(url: string): Promise<string[]> {
  const sql = "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1";
  return (await query(url, sql)).map(({ tablename }) => tablename);
}

/** Every row of every table as PostgreSQL prints it, and the rules that guard them. */
export async function contentsOf(url: string) {
  const rows: Record<string, string[]> = {};
  for (const name of await tableNames(url)) {
    const found = await query(url, `SELECT to_jsonb(t)::text AS row FROM "${name}" t`);
    rows[name] = found.map(({ row }) => row).sort();
  }
  const rules = await query(
    url,
    `SELECT conname || ' ' || pg_get_constraintdef(oid) AS rule FROM pg_constraint
     WHERE connamespace = 'public'::regnamespace AND contype <> 'n'
     UNION ALL SELECT tgname || ' ' || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal`,
  );
  return { rows, rules: rules.map(({ rule }) => rule).sort() };
}
