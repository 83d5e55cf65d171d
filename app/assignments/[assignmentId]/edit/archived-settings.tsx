"use client";

import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { SettingsFields } from "@/app/assignments/settings-fields";
import type { EditableProblem } from "@/lib/course/assignments/editor";
import { previewPath } from "@/lib/course/authoring/preview-path";
import { POOLS } from "@/lib/course/rules/pools";
import type { Fields } from "@/lib/service/input";
import { PoolsCard } from "./pools-card";
import { ProblemFields } from "./problem-card";

interface ArchivedSettingsProps {
  assignmentId: string;
  problems: EditableProblem[];
  fields: Fields;
  zone: string;
}

/** The fields of the edit page, only to be read. */
export function ArchivedSettings(props: ArchivedSettingsProps): ReactNode {
  const { assignmentId, problems, fields, zone } = props;
  return (
    <fieldset
      className="columns settings-to-read"
      aria-label="The assignment as it was set"
      disabled
    >
      <section>
        <h2>Problems</h2>
        {problems.length === 0 && <p className="empty">It has no problems.</p>}
        <ol className="cards">
          {problems.map((problem, index) => (
            <li key={problem.id} className="card">
              <h3>
                {index + 1}. {problem.title}
              </h3>
              <div className="actions card-tools">
                <Link href={previewPath({ ...problem, assignmentId })}>Preview variants</Link>
              </div>
              <ProblemFields problem={problem} fields={fields} />
            </li>
          ))}
        </ol>
        <PoolsCard problems={problems} pools={[...POOLS]} fields={fields} />
      </section>
      <section>
        <h2>Settings</h2>
        <div className="card form-stack">
          <SettingsFields fields={fields} zone={zone} />
        </div>
      </section>
    </fieldset>
  );
}
