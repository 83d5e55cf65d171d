"use client";

import { useState, type ReactNode } from "react";
import type { RosterDecision, RosterPreview as Preview } from "@/lib/course/roster/import";
import { labelOf } from "@/lib/lms/roster/person";
import { Form } from "../form/form";
import type { FormResult } from "../form/result";
import { Changes, Group, PeopleTable } from "./people-table";
import "./roster.css";

interface RosterPreviewProps {
  preview: Preview;
  /** Passes the decision on to `applyRoster`. */
  apply: (decision: RosterDecision) => Promise<FormResult>;
}

/** What a class list would do to a course. Give it the preview's fingerprint as its key. */
export function RosterPreview({ preview, apply }: RosterPreviewProps): ReactNode {
  const { added, changed, doubtful, missing, unclear, unchanged, fingerprint } = preview;
  const [drop, setDrop] = useState<string[]>([]);
  const [confirm, setConfirm] = useState<string[]>([]);
  const totals = {
    "To add": added.length,
    "To change": changed.length + confirm.length,
    "To drop": drop.length,
    Unchanged: unchanged + doubtful.length - confirm.length + missing.length - drop.length,
  };
  const hasWork = added.length + changed.length + drop.length + confirm.length > 0;

  return (
    <div className="roster-preview">
      <Group title="Left alone" size={unclear.length}>
        <p>To settle one, correct the roster, or the person’s details under People.</p>
        <PeopleTable
          label="Rows that are left alone"
          noteHeading="Why"
          rows={unclear.map(({ person, reason }) => ({ person, note: reason }))}
        />
      </Group>
      <Group title="Is this the same person?" size={doubtful.length}>
        <p>Tick those you are sure of. Their place, with its work, takes the roster’s details.</p>
        <PeopleTable
          label="Matches to confirm"
          noteHeading="Change"
          rows={doubtful.map((update) => ({
            ...update,
            note: (
              <>
                <small>{update.doubt}</small>
                <Changes update={update} />
              </>
            ),
          }))}
          ticks={{ verb: "Confirm", ids: confirm, set: setConfirm }}
        />
      </Group>
      <Group title="Not on this roster" size={missing.length}>
        <p>Tick those to drop. They lose access, and their work is kept in case they return.</p>
        <PeopleTable
          label="Students who are not on this roster"
          rows={missing}
          ticks={{ verb: "Drop", ids: drop, set: setDrop }}
        />
      </Group>
      <Group title="To change" size={changed.length}>
        <PeopleTable
          label="Students to change"
          noteHeading="Change"
          rows={changed.map((update) => ({ ...update, note: <Changes update={update} /> }))}
        />
      </Group>
      <Group title="To add" size={added.length}>
        <PeopleTable
          label="Students to add"
          rows={added.map((person) => ({ person: { ...person, name: labelOf(person) } }))}
        />
      </Group>
      <div className="card roster-decision">
        <dl>
          {Object.entries(totals).map(([name, total]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{total}</dd>
            </div>
          ))}
        </dl>
        {hasWork ? (
          <Form action={() => apply({ fingerprint, drop, confirm })} submit="Apply these changes" />
        ) : (
          <p role="status">There is nothing to change.</p>
        )}
      </div>
    </div>
  );
}
