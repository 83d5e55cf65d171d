import type { ReactNode } from "react";
import { Link } from "@/app/_components/link";
import { When } from "@/app/_components/when";
import type { PastRegrade, RegradeOverview } from "@/lib/course/regrade/overview";
import { KeepFresh } from "./keep-fresh";

const STATES: Record<PastRegrade["state"], { text: string; look: string }> = {
  applying: { text: "Marking again…", look: "badge badge-late" },
  applied: { text: "Applied", look: "badge badge-open" },
  undoing: { text: "Undoing…", look: "badge badge-late" },
  undone: { text: "Undone", look: "badge" },
};

export function PastRegrades({ id: problemId, course, regrades }: RegradeOverview): ReactNode {
  const isRunning = regrades.some(({ state }) => state === "applying" || state === "undoing");
  return (
    <section>
      <h2>Regrades so far</h2>
      {isRunning && <KeepFresh />}
      {regrades.length === 0 ? (
        <p className="empty">This problem has not been regraded.</p>
      ) : (
        <ol className="rows">
          {regrades.map(({ id, startedAt, changes, reason, undoReason, state, isUndoable }) => (
            <li key={id}>
              <div>
                <p className="sentence strong">{changes.join("; ")}</p>
                <p>
                  <q>{reason}</q>
                </p>
                {undoReason && (
                  <p>
                    Undone: <q>{undoReason}</q>
                  </p>
                )}
                <p className="page-facts">
                  <span className={STATES[state].look} role="status">
                    {STATES[state].text}
                  </span>
                  <When time={startedAt} course={course} />
                </p>
              </div>
              {isUndoable && !course.isArchived && (
                <Link
                  className="button button-plain"
                  href={`/problems/${problemId}/regrade/preview?undo=1`}
                >
                  Undo…
                </Link>
              )}
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
