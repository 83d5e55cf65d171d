"use client";

import type { ReactNode } from "react";
import { useProgress } from "../live-progress";

/** Names the parts that hold the solution back, once the student has begun. */
export function SolutionNote(): ReactNode {
  const { parts, history, holdingSolution } = useProgress().progress;
  const letters = parts.flatMap(({ id }, index) =>
    holdingSolution.includes(id) ? `(${String.fromCharCode(97 + index)})` : [],
  );
  if (letters.length === 0 || history.length === 0) return null;
  return ` You can still earn more on ${new Intl.ListFormat("en-GB").format(letters)}.`;
}
