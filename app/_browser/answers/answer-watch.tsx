"use client";

import { useEffect, type ReactNode } from "react";
import { useIsOffline } from "../connection";
import { forgetTaken } from "./kept-answers";
import { startSending, useTrouble } from "./sender";
import { useHeldUpProblems } from "./unsent";

/** Long enough to outlast any page that Back may show as it was. */
const KEEP_TAKEN_MS = 12 * 60 * 60_000;

/** On every page of someone who is signed in: sends their answers, and says when it cannot. */
export function AnswerWatch(): ReactNode {
  const trouble = useTrouble();
  const isOffline = useIsOffline();
  const heldUp = useHeldUpProblems();

  useEffect(() => {
    forgetTaken(KEEP_TAKEN_MS);
    return startSending();
  }, []);

  // The lack of a connection has a notice of its own.
  if (!trouble || !heldUp || isOffline) return null;
  const signIn = `/sign-in?${new URLSearchParams({ next: location.pathname })}`;
  return (
    <aside className="page-alert" aria-label="Unsent answers">
      <p role="status">
        <strong>Your latest answers are only on this device.</strong>{" "}
        {trouble.status === 401 ? (
          <>
            You are signed out. <a href={signIn}>Sign in again</a>.
          </>
        ) : (
          "The server has not taken them yet. This page keeps trying."
        )}
      </p>
    </aside>
  );
}
