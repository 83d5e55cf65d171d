"use client";

import { useState, type ReactNode } from "react";
import { SelectField, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { setPools } from "@/app/assignments/actions";
import type { EditableProblem } from "@/lib/course/assignments/editor";
import type { PoolDraws } from "@/lib/course/rules/pools";

interface PoolsCardProps {
  assignmentId: string;
  problems: Pick<EditableProblem, "id" | "title" | "pool">[];
  pools: string[];
  draws: PoolDraws;
}

export function PoolsCard({ assignmentId, problems, pools, draws }: PoolsCardProps): ReactNode {
  const [changed, setChanged] = useState<Record<string, string>>({});
  const chosen = problems.map(({ id, pool }) => changed[id] ?? pool ?? "");
  const inUse = pools.filter((pool) => chosen.includes(pool));
  const options = pools.map((pool) => [pool, `Pool ${pool}`] as const);
  return (
    <details className="card" open={Object.keys(draws).length > 0}>
      <summary>Draw problems at random</summary>
      <Form action={setPools} values={{ assignmentId }} submit="Save pools" look="plain">
        <p className="field-hint">
          Put problems with the same points in a pool, and each student gets only some of them.
        </p>
        <div className="field-row">
          {problems.map(({ id, title }, index) => (
            <SelectField
              key={id}
              name={`pool.${id}`}
              label={`${index + 1}. ${title}`}
              value={chosen[index]}
              onChange={(event) => setChanged({ ...changed, [id]: event.target.value })}
              options={[["", "Everyone gets it"], ...options]}
            />
          ))}
        </div>
        <div className="field-row">
          {inUse.map((pool) => (
            <TextField
              key={pool}
              name={`draw.${pool}`}
              label={`Problems drawn from pool ${pool}`}
              inputMode="numeric"
              defaultValue={draws[pool] ?? 1}
            />
          ))}
        </div>
      </Form>
    </details>
  );
}
