"use client";

import type { ReactNode } from "react";
import { Checkbox, SelectField, TextArea, TextField } from "@/app/_components/form/fields";
import { useFieldValue } from "@/app/_components/form/use-field";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import type { Fields } from "@/lib/service/input";

interface SettingsProps {
  fields: Fields;
  zone: string;
}

export function SettingsFields({ fields, zone }: SettingsProps): ReactNode {
  const kind = useFieldValue("kind", fields.kind);
  return (
    <>
      <TextField name="title" label="Title" defaultValue={fields.title} />
      <SelectField
        name="kind"
        label="Kind"
        defaultValue={fields.kind}
        options={[
          ["homework", "Homework: marked at once"],
          ["exam", "Exam: timed, with verdicts held back"],
          ["practice", "Practice: fresh numbers, and no grade"],
        ]}
      />
      <TextArea
        name="instructions"
        label="Instructions"
        rows={3}
        defaultValue={fields.instructions}
        hint="Optional. Markdown, with mathematics between $ signs."
      />
      <div className="field-row">
        <TimeField name="opensAt" label="Opens" fields={fields} zone={zone} />
        <TimeField name="dueAt" label="Due" fields={fields} zone={zone} />
      </div>
      {kind === "exam" && (
        <NumberField name="minutes" label="Time limit (minutes)" fields={fields} />
      )}
      {kind !== "practice" && <ReleaseFields fields={fields} zone={zone} />}
      <div className="field-row">
        <SelectField
          name="units"
          label="Units"
          defaultValue={fields.units}
          options={[["", "As the course"], ...Object.entries(UNIT_NAMES)]}
          hint="Numbers already handed out stay."
        />
        <NumberField
          name="carriedPercent"
          label="Credit for a carried error (%)"
          fields={fields}
          hint="For right work on an earlier wrong answer."
        />
      </div>
      <Checkbox
        name="printUnits"
        label="Print the unit beside each box"
        defaultChecked={fields.printUnits === "on"}
        hint="A bare number is then read in that unit."
      />
      {kind === "homework" && <PenaltyFields fields={fields} />}
    </>
  );
}

function ReleaseFields({ fields, zone }: SettingsProps): ReactNode {
  const release = useFieldValue("solutions", fields.solutions);
  return (
    <>
      <SelectField
        name="solutions"
        label="Show worked solutions"
        defaultValue={fields.solutions}
        options={[
          ["after_due", "Once it has closed"],
          ["when_finished", "As soon as a student finishes a problem"],
          ["at_time", "At a later time"],
          ["never", "Never"],
        ]}
      />
      {release === "at_time" && (
        <TimeField name="solutionsAt" label="Solutions show at" fields={fields} zone={zone} />
      )}
    </>
  );
}

function PenaltyFields({ fields }: { fields: Fields }): ReactNode {
  const numbers = [fields.graceMinutes, fields.lateDays, fields.attemptPenaltyPercent];
  return (
    <details open={fields.counted === "last" || numbers.some((number) => number !== "0")}>
      <summary>Late work and further attempts</summary>
      <div className="field-row">
        <NumberField name="lateDays" label="Take late work for (days)" fields={fields} />
        <NumberField name="latePenaltyPercent" label="Penalty per day late (%)" fields={fields} />
        <NumberField name="graceMinutes" label="Grace (minutes)" fields={fields} />
        <NumberField
          name="attemptPenaltyPercent"
          label="Penalty per further attempt (%)"
          fields={fields}
        />
        <SelectField
          name="counted"
          label="Answer that counts"
          defaultValue={fields.counted}
          options={[
            ["best", "The best"],
            ["last", "The last"],
          ]}
        />
      </div>
    </details>
  );
}

interface OneFieldProps {
  name: string;
  label: string;
  fields: Fields;
  hint?: string;
}

function NumberField({ fields, ...field }: OneFieldProps): ReactNode {
  return <TextField {...field} inputMode="numeric" defaultValue={fields[field.name]} />;
}

function TimeField({ fields, zone, ...field }: OneFieldProps & SettingsProps): ReactNode {
  const hint = `${zone.replaceAll("_", " ")} time.`;
  return (
    <TextField {...field} type="datetime-local" defaultValue={fields[field.name]} hint={hint} />
  );
}
