"use client";

import type { ReactNode } from "react";
import { ScoreBar } from "@/app/_components/score";
import { useProgress } from "../live-progress";
import { OverrideNote } from "./override-note";

export function AnswersHeader(): ReactNode {
  const { score } = useProgress().progress;
  return (
    <>
      <div className="section-header">
        <h2>Your answers</h2>
        {score && <ScoreBar score={score} />}
      </div>
      <OverrideNote score={score} />
    </>
  );
}
