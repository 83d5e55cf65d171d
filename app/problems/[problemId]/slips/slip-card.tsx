"use client";

import type { ReactNode } from "react";
import { TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { FormAction } from "@/app/_components/form/result";
import { useKeptFields } from "@/app/_components/review/use-kept-fields";
import { settleSlip } from "@/app/problems/actions";
import type { SlipGroup, SlipStudent } from "@/lib/course/review/slips";
import { formatPoints } from "@/lib/course/rules/score-text";
import type { Fields } from "@/lib/service/input";
import { SlipStudents, type Ticks } from "./slip-students";

interface SlipCardProps {
  problemId: string;
  group: SlipGroup;
  isArchived: boolean;
}

export function SlipCard({ problemId, group, isArchived }: SlipCardProps): ReactNode {
  const { part, slip, title, label, possible, unsettled, settled, apart, wasSettled } = group;
  const draft = useKeptFields(`slip.${problemId}.${part}.${slip}`);

  const ticks: Ticks = {
    // A tick is for the score that was shown, and lapses when someone else changes that.
    has: (student) => {
      const kept = draft.kept?.[student.field.name];
      if (kept !== undefined) return kept === student.field.value;
      return !wasSettled && unsettled.includes(student);
    },
    set: (students, isTicked) => draft.change(tickFields(students, isTicked)),
  };

  const send: FormAction = async (fields) => {
    const result = await settleSlip(fields);
    if (result.ok) draft.replace(tickFields([...unsettled, ...settled], false));
    return result;
  };

  const shared = { problemId, ticks: isArchived ? null : ticks };
  const lists = (
    <>
      <SlipStudents {...shared} heading="Not yet given points" students={unsettled} />
      <SlipStudents {...shared} heading="Already given points" students={settled} />
      <SlipStudents
        problemId={problemId}
        ticks={null}
        heading="Given points another way"
        students={apart}
      />
      {apart.length > 0 && !isArchived && (
        <p className="field-hint">
          Settling the slip never changes points that were given another way. To change those, open
          the student’s score.
        </p>
      )}
    </>
  );
  return (
    <section className="card">
      <div className="section-header">
        <h2>{title}</h2>
        <span className="muted">{label}</span>
      </div>
      {isArchived || unsettled.length + settled.length === 0 ? (
        lists
      ) : (
        <Form
          action={send}
          values={{ problemId, part, slip }}
          submit="Save for those ticked"
          keepsText={false}
        >
          {wasSettled && unsettled.length > 0 && (
            <p className="field-hint">
              This slip has been settled before, so tick anyone else who should have points.
            </p>
          )}
          {lists}
          <div className="reply-fields">
            <TextField
              {...draft.bind("points")}
              label={`Points, of ${formatPoints(possible)}`}
              inputMode="decimal"
              autoComplete="off"
              hint={settled.length > 0 && "Empty takes back those given for this slip."}
            />
            <TextArea
              {...draft.bind("reason")}
              label="Reason"
              rows={2}
              hint="Shown to each student. It also answers their requests about this part."
            />
          </div>
        </Form>
      )}
    </section>
  );
}

function tickFields(students: SlipStudent[], isTicked: boolean): Fields {
  return Object.fromEntries(students.map(({ field }) => [field.name, isTicked ? field.value : ""]));
}
