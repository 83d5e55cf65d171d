"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { announceChange } from "@/app/_browser/keep-current";
import { ActionButton } from "@/app/_components/form/form";
import { Link } from "@/app/_components/link";
import { restartTrial, revealSolution } from "./actions";

interface TrialNoticeProps {
  problemId: string;
  /** For staff, who can also see their try as they would a student's work. */
  staffId: string | null;
  hasSolution: boolean;
  isOpen: boolean;
  isArchived: boolean;
}

/** For practice, and for staff who are trying a problem. */
export function TrialNotice(props: TrialNoticeProps): ReactNode {
  const { problemId, staffId, hasSolution, isOpen, isArchived } = props;
  const staffNote = isArchived
    ? "This is what a student would see."
    : "You are trying this as a student would, at any date.";
  const isAwaited = useRef(false);

  useEffect(() => {
    if (hasSolution && isAwaited.current) goToSolution();
    isAwaited.current = false;
  }, [hasSolution]);

  return (
    <div className="notice notice-row">
      <p>{staffId ? staffNote : "This is practice."} Nothing here counts.</p>
      <div className="actions">
        {staffId && (
          <Link href={`/problems/${problemId}/students/${staffId}`}>See it as staff do</Link>
        )}
        {/* It keeps the other's place, so that a second tap lands on nothing new. */}
        {hasSolution && (
          <button type="button" className="button button-plain" onClick={goToSolution}>
            Go to the solution
          </button>
        )}
        {!hasSolution && !isArchived && (
          <ActionButton
            action={(fields) => {
              isAwaited.current = true;
              return revealSolution(fields);
            }}
            values={{ problemId }}
            submit="Show the solution"
          />
        )}
        {isOpen && (
          <ActionButton
            action={(fields) => restartTrial(fields).finally(announceChange)}
            values={{ problemId }}
            submit="New numbers"
            confirm="Start again with new numbers? Your answers for these numbers are thrown away."
          />
        )}
      </div>
    </div>
  );
}

function goToSolution(): void {
  const heading = document.getElementById("solution");
  heading?.scrollIntoView();
  heading?.focus({ preventScroll: true });
}
