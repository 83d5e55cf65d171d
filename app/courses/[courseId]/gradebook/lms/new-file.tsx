"use client";

import { useState, type ReactNode } from "react";
import { SelectField } from "@/app/_components/form/fields";
import { useHydrated } from "@/app/_components/form/use-hydrated";
import type { ExportChoices } from "@/lib/course/grades/lms-exports";
import type { LmsFormat } from "@/lib/lms/grades/layouts";
import { Matching } from "./matching";

const MOODLE = "Moodle stops at the first user whom it does not know. On importing, map users by";

const FORMATS: Record<LmsFormat, { name: string; advice: string }> = {
  canvas: { name: "Canvas", advice: "Canvas offers to create the assignments that it lacks." },
  "moodle-email": { name: "Moodle, by email address", advice: `${MOODLE} email address.` },
  "moodle-username": { name: "Moodle, by username", advice: `${MOODLE} username.` },
  "moodle-id": { name: "Moodle, by ID number", advice: `${MOODLE} ID number.` },
  blackboard: {
    name: "Blackboard",
    advice:
      "From this file Blackboard makes text columns that are worth no points. For scores that count, fill in its own export.",
  },
  brightspace: {
    name: "Brightspace",
    advice: "Give each grade item the same points in Brightspace as it has here.",
  },
};

/** The controls and the download read the same state, so that they cannot disagree. */
export function NewFile(props: ExportChoices & { askedSource: string }): ReactNode {
  const { course, sources, check } = props;
  const disabled = !useHydrated();
  const [format, setFormat] = useState(check?.format ?? "canvas");
  const [chosen, setChosen] = useState(props.askedSource);
  const source = sources.some(({ id }) => id === chosen) ? chosen : "";
  const isChecked = check?.format === format;
  const file = `/courses/${course.id}/gradebook/lms/file?${new URLSearchParams({ format, source })}`;

  // The course grade is always among the sources.
  if (sources.length === 1) return <p className="muted">No homework or exam has opened yet.</p>;
  return (
    <>
      <form className="form form-stack" autoComplete="off">
        <SelectField
          name="format"
          label="LMS"
          value={format}
          disabled={disabled}
          onChange={(event) => setFormat(event.target.value as LmsFormat)}
          options={Object.entries(FORMATS).map(([format, { name }]) => [format, name])}
        />
        <SelectField
          name="source"
          label="Scores"
          value={source}
          disabled={disabled}
          onChange={(event) => setChosen(event.target.value)}
          options={[
            ["", "Every assignment"],
            ...sources.map(({ id, title }) => [id, title] as const),
          ]}
        />
        <div className="form-end">
          <button className="button button-plain" disabled={disabled}>
            Check the students
          </button>
        </div>
      </form>
      {check && (
        <div className="form-stack">
          {isChecked ? (
            <Matching matched={check.matched} unmatched={check.unmatched} />
          ) : (
            <p className="notice">The students have not been checked for this LMS.</p>
          )}
          <p>{FORMATS[format].advice}</p>
          {(check.matched > 0 || !isChecked) && (
            <div className="form-end">
              <a className="button button-primary" href={file}>
                Download for {FORMATS[format].name}
              </a>
            </div>
          )}
        </div>
      )}
    </>
  );
}
