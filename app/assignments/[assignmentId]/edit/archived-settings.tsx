"use client";

import type { ReactNode } from "react";
import { ReadOnlyFields } from "@/app/_components/archived";
import { Link } from "@/app/_components/link";
import { SettingsFields } from "@/app/assignments/settings-fields";
import { problemField } from "@/lib/course/assignments/edit-fields";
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
    <div className="columns">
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
              <ReadOnlyFields>
                <ProblemFields problem={problem} fields={fields} />
              </ReadOnlyFields>
            </li>
          ))}
        </ol>
        {problems.some(({ id }) => fields[problemField(id, "pool")]) && (
          <ReadOnlyFields>
            <PoolsCard problems={problems} pools={[...POOLS]} fields={fields} />
          </ReadOnlyFields>
        )}
      </section>
      <section>
        <h2>Settings</h2>
        <div className="card">
          <ReadOnlyFields>
            <SettingsFields fields={fields} zone={zone} />
          </ReadOnlyFields>
        </div>
      </section>
    </div>
  );
}
