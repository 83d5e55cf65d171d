import { useState, type ReactNode } from "react";
import type { Update } from "@/lib/course/roster/compare";
import { FIELD_NAMES, labelOf, type RosterPerson } from "@/lib/lms/roster/person";
import { Table } from "../table";

const COLUMNS = ["email", "username", "studentId", "section"] as const;
const FIRST_SHOWN = 500;

export function Group(props: { title: string; size: number; children: ReactNode }): ReactNode {
  if (props.size === 0) return null;
  return (
    <section className="roster-group">
      <h2>
        {props.title} <span className="muted">({props.size})</span>
      </h2>
      {props.children}
    </section>
  );
}

interface PeopleTableProps {
  label: string;
  rows: { id?: string; person: RosterPerson; note?: ReactNode }[];
  noteHeading?: string;
  /** Puts a box before each row. `ids` are those that are ticked. */
  ticks?: { verb: string; ids: string[]; set: (ids: string[]) => void };
}

export function PeopleTable({ label, rows, noteHeading, ticks }: PeopleTableProps): ReactNode {
  const columns = COLUMNS.filter((field) => rows.some(({ person }) => person[field]));
  const ticked = new Set(ticks?.ids);
  const [shown, setShown] = useState(FIRST_SHOWN);

  function box(name: string, ids: string[]): ReactNode {
    if (!ticks) return null;
    const these = new Set(ids);
    const tick = (isOn: boolean): void =>
      ticks.set([...ticks.ids.filter((id) => !these.has(id)), ...(isOn ? ids : [])]);
    return (
      <input
        type="checkbox"
        aria-label={`${ticks.verb} ${name}`}
        checked={ids.every((id) => ticked.has(id))}
        onChange={(event) => tick(event.target.checked)}
      />
    );
  }
  const allIds = rows.flatMap(({ id }) => id ?? []);

  return (
    <Table label={label} stacks={!ticks}>
      <thead>
        <tr>
          <th scope="col">
            {box("all", allIds)}
            Name
          </th>
          {columns.map((field) => (
            <th key={field} scope="col">
              {FIELD_NAMES[field]}
            </th>
          ))}
          {noteHeading && <th scope="col">{noteHeading}</th>}
        </tr>
      </thead>
      <tbody>
        {rows.slice(0, shown).map(({ id, person, note }, index) => (
          <tr key={id ?? index}>
            <th scope="row">
              {id && box(labelOf(person), [id])}
              {labelOf(person)}
            </th>
            {columns.map((field) => (
              <td key={field} data-label={FIELD_NAMES[field]}>
                {person[field]}
              </td>
            ))}
            {noteHeading && <td className="roster-note">{note}</td>}
          </tr>
        ))}
        {rows.length > shown && (
          <tr>
            <td colSpan={columns.length + (noteHeading ? 2 : 1)}>
              <button className="button button-quiet" onClick={() => setShown(rows.length)}>
                Show the other {rows.length - shown}
              </button>
            </td>
          </tr>
        )}
      </tbody>
    </Table>
  );
}

export function Changes({ update }: { update: Update }): ReactNode {
  return (
    <>
      {update.returns && <p>Returns to the course, with their work</p>}
      {update.changes.map(({ field, from, to }) => (
        <p key={field}>
          {FIELD_NAMES[field]}: {from && `${from} → `}
          <strong>{to}</strong>
        </p>
      ))}
    </>
  );
}
