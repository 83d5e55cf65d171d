"use client";

import type { ReactNode } from "react";
import { SelectField } from "@/app/_components/form/fields";
import { useHydrated } from "@/app/_components/form/use-hydrated";

/** With no zone chosen yet, it offers the browser's. */
export function TimeZoneField({ zones, chosen }: { zones: string[]; chosen?: string }): ReactNode {
  const isHydrated = useHydrated();
  const zone = chosen ?? (isHydrated ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC");
  const names = [...new Set([...zones, zone, "UTC"])].sort();
  return (
    <SelectField
      name="timeZone"
      label="Time zone"
      defaultValue={zone}
      options={names.map((name) => [name, name.replaceAll("_", " ")])}
      hint="Every time in the course is set and shown in this zone. Changing it moves no deadline."
    />
  );
}
