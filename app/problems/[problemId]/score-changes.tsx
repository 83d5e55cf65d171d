"use client";

import type { ReactNode } from "react";
import { ScoreHistory } from "@/app/_components/review/score-history";
import { useProgress } from "./live-progress";

/** It follows submissions, since a better answer can overtake points that staff gave. */
export function ScoreChanges(): ReactNode {
  const changes = useProgress().progress.reviews?.changes ?? [];
  if (changes.length === 0) return null;
  return (
    <section id="score-changes">
      <h2>Changes to your score</h2>
      <div className="card">
        <ScoreHistory events={changes} />
      </div>
    </section>
  );
}
