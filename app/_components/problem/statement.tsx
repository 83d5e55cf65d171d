import type { ReactNode } from "react";
import type { TypesetPart, TypesetProblem } from "@/lib/typeset/problem";
import { Maths, Prose } from "../html";
import { Drawings } from "./drawings";

export function Statement({ problem }: { problem: TypesetProblem }): ReactNode {
  return (
    <div className="statement">
      <Prose html={problem.statement} />
      <Drawings drawings={problem.figure} />
      <dl className="givens">
        {problem.givens.map(({ name, label, symbol, text }) => (
          <div key={name}>
            <dt>{label}</dt>
            <dd>
              <Maths html={symbol} /> = <span data-given={name}>{text}</span>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function PartList({ parts }: { parts: TypesetPart[] }): ReactNode {
  return (
    <ol className="part-list">
      {parts.map(({ id, label, symbol }) => (
        <li key={id}>
          {label}, <Maths html={symbol} />
        </li>
      ))}
    </ol>
  );
}
