"use client";

import type { ReactNode } from "react";
import { SelectField, TextField } from "@/app/_components/form/fields";
import { useFieldValues } from "@/app/_components/form/use-field";
import { drawField, problemField } from "@/lib/course/assignments/edit-fields";
import type { EditableProblem } from "@/lib/course/assignments/editor";
import type { Fields } from "@/lib/service/input";
import { useOrder } from "./use-order";

interface PoolsCardProps {
  problems: EditableProblem[];
  pools: string[];
  fields: Fields;
}

export function PoolsCard({ problems, pools, fields }: PoolsCardProps): ReactNode {
  const rows = useOrder(problems).map(({ id, title }, index) => ({
    name: problemField(id, "pool"),
    removal: problemField(id, "removed"),
    label: `${index + 1}. ${title}`,
  }));
  const shown = useFieldValues(
    rows.flatMap(({ name, removal }) => [name, removal]),
    fields,
  );
  const kept = rows.filter(({ removal }) => !shown[removal]);
  const inUse = pools.filter((pool) => kept.some(({ name }) => shown[name] === pool));
  const options = pools.map((pool) => [pool, `Pool ${pool}`] as const);
  if (problems.length < 2 && inUse.length === 0) return null;
  return (
    <details className="card" open={rows.some(({ name }) => fields[name])}>
      <summary>Draw problems at random</summary>
      <div className="form-stack">
        <p className="field-hint">
          Put problems with the same points in a pool, and each student gets only some of them.
        </p>
        <div className="field-row">
          {kept.map(({ name, label }) => (
            <SelectField
              key={name}
              name={name}
              label={label}
              defaultValue={fields[name]}
              options={[["", "Everyone gets it"], ...options]}
            />
          ))}
        </div>
        <div className="field-row">
          {inUse.map((pool) => (
            <TextField
              key={pool}
              name={drawField(pool)}
              label={`Problems drawn from pool ${pool}`}
              inputMode="numeric"
              defaultValue={fields[drawField(pool)]}
            />
          ))}
        </div>
      </div>
    </details>
  );
}
