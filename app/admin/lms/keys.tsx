import type { ReactNode } from "react";
import { ActionButton } from "@/app/_components/form/form";
import { Table } from "@/app/_components/table";
import type { KeyLine } from "@/lib/lms/lti/keys";
import { rotateKeys } from "./actions";

const USES = { next: "Signs next", signing: "Signs now", retired: "Retired" };

export function Keys({ keys }: { keys: KeyLine[] }): ReactNode {
  return (
    <section>
      <h2>Hookwork’s keys</h2>
      <Table label="Keys" stacks>
        <thead>
          <tr>
            <th scope="col">Use</th>
            <th scope="col">Key ID</th>
            <th scope="col">Made</th>
          </tr>
        </thead>
        <tbody>
          {keys.map(({ kid, use, createdAt }) => (
            <tr key={kid}>
              <th scope="row">{USES[use]}</th>
              <td data-label="Key ID">
                <code>{kid}</code>
              </td>
              <td data-label="Made">{createdAt.toISOString().slice(0, 10)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <p className="footnote">
        The next key is published already, so rotating interrupts nothing. Replace them all only if
        they may have leaked.
      </p>
      <div className="actions">
        <ActionButton action={rotateKeys} submit="Rotate the keys" />
        <ActionButton
          action={rotateKeys}
          values={{ replace: "all" }}
          submit="Replace all keys"
          look="danger"
          confirm="Scores will wait, and links cannot be added, until each LMS has read the new keys."
        />
      </div>
    </section>
  );
}
