"use client";

import { useState, type ReactNode } from "react";
import { Checkbox, SelectField, TextArea, TextField } from "@/app/_components/form/fields";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import type { Fields } from "@/lib/service/input";

export function SettingsFields({ fields, zone }: { fields: Fields; zone: string }): ReactNode {
  const [release, setRelease] = useState(fields.solutions);
  const time = { type: "datetime-local", hint: `${zone.replaceAll("_", " ")} time.` };
  return (
    <>
      <TextField name="title" label="Title" defaultValue={fields.title} />
      <TextArea
        name="instructions"
        label="Instructions"
        rows={3}
        defaultValue={fields.instructions}
        hint="Optional. Markdown, with mathematics between $ signs."
      />
      <div className="field-row">
        <TextField name="opensAt" label="Opens" defaultValue={fields.opensAt} {...time} />
        <TextField name="dueAt" label="Due" defaultValue={fields.dueAt} {...time} />
      </div>
      <SelectField
        name="solutions"
        label="Show worked solutions"
        value={release}
        onChange={(event) => setRelease(event.target.value)}
        options={[
          ["after_due", "After the due time"],
          ["when_finished", "As soon as a student finishes a problem"],
          ["at_time", "At a later time"],
          ["never", "Never"],
        ]}
      />
      {release === "at_time" && (
        <TextField
          name="solutionsAt"
          label="Solutions show at"
          defaultValue={fields.solutionsAt}
          {...time}
        />
      )}
      <div className="field-row">
        <SelectField
          name="units"
          label="Units"
          defaultValue={fields.units}
          options={[["", "As the course"], ...Object.entries(UNIT_NAMES)]}
          hint="Numbers already handed out stay."
        />
        <TextField
          name="carriedPercent"
          label="Credit for a carried error (%)"
          inputMode="numeric"
          defaultValue={fields.carriedPercent}
          hint="For right work on an earlier wrong answer."
        />
      </div>
      <Checkbox
        name="printUnits"
        label="Print the unit beside each box"
        defaultChecked={fields.printUnits === "on"}
        hint="A bare number is then read in that unit."
      />
    </>
  );
}
