import type { ReactNode } from "react";
import { SelectField, TextField } from "@/app/_components/form/fields";
import { Form } from "@/app/_components/form/form";
import type { FormResult } from "@/app/_components/form/result";
import { Group, PeopleTable } from "@/app/_components/roster/people-table";
import type { RosterUpload, UploadPreview } from "@/lib/course/roster/upload";
import { count } from "@/lib/course/rules/words";
import { FIELD_NAMES, type Field } from "@/lib/lms/roster/person";
import type { Fields } from "@/lib/service/input";

const MEANINGS: [string, string][] = [["", "Not used"], ...Object.entries(FIELD_NAMES)];

const ENCODINGS = {
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western European",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1254": "Turkish",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  GB18030: "Chinese, simplified",
  Big5: "Chinese, traditional",
  Shift_JIS: "Japanese",
  "EUC-KR": "Korean",
};

interface ReadingProps {
  upload: RosterUpload;
  reading: UploadPreview;
  readAgain: (upload: RosterUpload) => Promise<FormResult>;
  /** The controls no longer say how it was read. */
  onChange: () => void;
}

/** How the upload was read, with the means to correct it. */
export function Reading({ upload, reading, readAgain, onChange }: ReadingProps): ReactNode {
  const { columns, encoding, sheet, students, usernamesAlone } = reading;
  const unused = columns.flatMap(({ field, heading }) => (!field && heading) || []);
  const isGuessed = encoding !== null && (Boolean(upload.encoding) || !encoding.startsWith("utf"));
  const needsHelp = students === 0 || (usernamesAlone > 0 && !upload.domain);

  function send(values: Fields): Promise<FormResult> {
    const fields = columns.map((_, index) => (values[`fields.${index}`] as Field) || null);
    return readAgain({ ...upload, fields, encoding: values.encoding, domain: values.domain });
  }

  return (
    <section className="card roster-reading">
      <h2>
        {students > 0 ? `${count(students, "student")} found` : "No students found"}
        {sheet && ` in the sheet “${sheet}”`}
      </h2>
      {unused.length > 0 && (
        <p className="muted">
          Columns not used: {unused.slice(0, 8).join(", ")}
          {unused.length > 8 && ` and ${unused.length - 8} more`}.
        </p>
      )}
      {(columns.length > 0 || isGuessed) && (
        <details open={needsHelp} onChange={onChange}>
          <summary>Change how it is read</summary>
          <Form action={send} submit="Read it again" keepsText={false} look="plain">
            <div className="field-row">
              {columns.map(({ heading, examples, field }, index) => (
                <SelectField
                  key={index}
                  name={`fields.${index}`}
                  label={heading.slice(0, 40) || `Column ${index + 1}`}
                  defaultValue={field ?? ""}
                  options={MEANINGS}
                  hint={examples.slice(0, 2).join(" · ").slice(0, 60) || "Empty"}
                />
              ))}
            </div>
            <div className="columns">
              {usernamesAlone > 0 && (
                <TextField
                  name="domain"
                  label="Mail domain"
                  placeholder="example.edu"
                  hint={`${usernamesAlone} of them have a username and no address. Give a domain to make username@domain, or leave it empty and hand out their links yourself.`}
                />
              )}
              {isGuessed && (
                <SelectField
                  name="encoding"
                  label="Encoding"
                  defaultValue={encoding}
                  options={Object.entries({ [encoding]: encoding, ...ENCODINGS })}
                  hint="The file does not say. Change it if accented letters look wrong."
                />
              )}
            </div>
          </Form>
        </details>
      )}
    </section>
  );
}

export function OmittedRows({ omitted }: Pick<UploadPreview, "omitted">): ReactNode {
  const groups = {
    "Rows that can’t be read": omitted.filter(({ omission }) => omission.isFault),
    "Rows passed over": omitted.filter(({ omission }) => !omission.isFault),
  };
  return Object.entries(groups).map(([title, rows]) => (
    <Group key={title} title={title} size={rows.length}>
      <PeopleTable
        label={title}
        noteHeading="Why"
        rows={rows.map(({ row, person, omission }) => ({
          person: { ...person, name: [`Row ${row}`, person.name].filter(Boolean).join(": ") },
          note: omission.reason,
        }))}
      />
    </Group>
  ));
}
