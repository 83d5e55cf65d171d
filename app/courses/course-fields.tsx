import type { ReactNode } from "react";
import { SelectField, TextField } from "@/app/_components/form/fields";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import type { Fields } from "@/lib/service/input";
import { TimeZoneField } from "./time-zone-field";

export function CourseFields({ fields }: { fields: Fields }): ReactNode {
  return (
    <>
      <TextField name="code" label="Code" defaultValue={fields.code} hint="Such as ME 340." />
      <TextField name="title" label="Title" defaultValue={fields.title} />
      <TimeZoneField zones={Intl.supportedValuesOf("timeZone")} chosen={fields.timeZone} />
      <SelectField
        name="units"
        label="Units"
        defaultValue={fields.units ?? "si"}
        options={[...Object.entries(UNIT_NAMES), ["", "Each problem’s own"]]}
        hint="For the numbers that students are given. They may answer in any unit."
      />
      <SelectField
        name="decimalMark"
        label="Decimal mark"
        defaultValue={fields.decimalMark}
        options={[
          ["point", "Point: 106.2"],
          ["comma", "Comma: 106,2"],
        ]}
      />
    </>
  );
}
