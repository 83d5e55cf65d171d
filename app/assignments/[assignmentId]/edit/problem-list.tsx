"use client";

import type { ReactNode } from "react";
import { FieldNotes } from "@/app/_components/form/field-notes";
import { useField } from "@/app/_components/form/use-field";
import { fitOrder } from "@/lib/course/assignments/edit-fields";
import type { EditableProblem } from "@/lib/course/assignments/editor";
import type { Fields } from "@/lib/service/input";
import { ProblemCard } from "./problem-card";
import { idsOf, inOrder } from "./use-order";

interface ProblemListProps {
  assignmentId: string;
  problems: EditableProblem[];
  fields: Fields;
}

export function ProblemList({ assignmentId, problems, fields }: ProblemListProps): ReactNode {
  const order = useField("order", fields.order ?? "", (ids) => fitOrder(ids, idsOf(problems)));
  const shown = inOrder(problems, order.value);

  function move(id: string, to: number): void {
    const others = idsOf(shown).filter((other) => other !== id);
    order.change(others.toSpliced(to, 0, id).join(","));
  }

  function describe(ids: string): string {
    const lines = inOrder(problems, ids).map(({ title }, index) => `${index + 1}. ${title}`);
    return lines.join("\n");
  }

  if (problems.length === 0) return <p className="empty">No problems yet.</p>;
  return (
    <>
      <div className="problem-order">
        <input type="hidden" name="order" value={order.value} />
        <FieldNotes name="order" field={order} describe={describe} />
      </div>
      <ol className="cards">
        {shown.map((problem, index) => (
          <ProblemCard
            key={problem.id}
            {...{ assignmentId, problem, fields, index }}
            count={shown.length}
            moveTo={(to) => move(problem.id, to)}
          />
        ))}
      </ol>
    </>
  );
}
