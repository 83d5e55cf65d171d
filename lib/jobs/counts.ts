import { db } from "@/lib/db/client";

interface JobCount {
  name: string;
  state: string;
  count: number;
}

export function countJobs(): Promise<JobCount[]> {
  return db().$queryRaw<JobCount[]>`
    SELECT name, state::text, count(*)::int FROM pgboss.job GROUP BY name, state`;
}
