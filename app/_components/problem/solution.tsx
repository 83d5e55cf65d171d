import type { ReactNode } from "react";
import type { TypesetSolution } from "@/lib/typeset/problem";
import { Maths, Prose } from "../html";
import { Drawings } from "./drawings";

interface SolutionProps {
  solution: TypesetSolution;
  /** The name of the step at which a student went wrong. */
  departure?: string | null;
}

export function Solution({ solution, departure }: SolutionProps): ReactNode {
  return (
    <div className="solution">
      <ol>
        {solution.steps.map(({ name, label, explanation, symbol, lines }) => (
          <li key={name} className={name === departure ? "departure" : undefined}>
            {label && <p className="step-label">{label}</p>}
            {name === departure && (
              <p className="departure-note">The student left the solution here.</p>
            )}
            <Prose html={explanation} />
            <div className="working" tabIndex={0}>
              <Maths html={symbol} />
              <div>
                {lines.map((line, index) => (
                  <Maths key={index} html={line} />
                ))}
              </div>
            </div>
          </li>
        ))}
      </ol>
      <Drawings drawings={solution.plots} />
    </div>
  );
}
