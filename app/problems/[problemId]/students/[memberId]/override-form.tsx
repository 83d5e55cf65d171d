"use client";

import type { ReactNode } from "react";
import { SelectField, TextArea, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import { useScoreDraft } from "@/app/_components/review/use-kept-fields";
import { overrideScore } from "@/app/problems/actions";
import type { Score } from "@/lib/course/rules/score";
import { formatScore } from "@/lib/course/rules/score-text";
import { count } from "@/lib/course/rules/words";

export interface OverrideTarget {
  /** Empty for the whole problem. */
  part: string;
  label: string;
  score: Score;
  isOverridden: boolean;
  /** How many waiting requests a change of this score would answer. */
  waiting: number;
}

interface OverrideFormProps {
  problemId: string;
  memberId: string;
  seen: number;
  targets: OverrideTarget[];
}

export function OverrideForm({ problemId, memberId, seen, targets }: OverrideFormProps): ReactNode {
  const draft = useScoreDraft(`override.${problemId}.${memberId}`, seen, overrideScore);
  const chosen = targets.find(({ part }) => part === (draft.kept?.part ?? ""));
  const offered = targets.filter((target) => target.score.possible > 0 || target === chosen);
  return (
    <Form
      action={draft.send}
      values={{ problemId, memberId }}
      submit="Save override"
      keepsText={false}
    >
      <div className="field-row">
        <SelectField
          {...draft.bind("part")}
          label="Applies to"
          options={offered.map(({ part, label }) => [part, label] as const)}
        />
        <TextField
          {...draft.bind("points")}
          label="Points"
          inputMode="decimal"
          autoComplete="off"
          hint={chosen && pointsHint(chosen)}
        />
      </div>
      <TextArea {...draft.bind("reason")} label="Reason" rows={2} hint={reasonHint(chosen)} />
    </Form>
  );
}

function pointsHint({ score, isOverridden }: OverrideTarget): string {
  const now = `Now ${formatScore(score)}.`;
  return isOverridden ? `${now} Empty restores the automatic mark.` : now;
}

function reasonHint(target: OverrideTarget | undefined): string {
  const shown = "Logged, and shown to the student.";
  if (!target?.waiting) return shown;
  return `${shown} It also answers ${count(target.waiting, "waiting request")}.`;
}
