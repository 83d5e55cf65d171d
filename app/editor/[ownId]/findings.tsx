import type { ReactNode } from "react";
import { Histogram } from "@/app/_components/charts/histogram";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import type { Certificate, Check } from "@/lib/certification";
import { count } from "@/lib/course/rules/words";
import { prettyUnit } from "@/lib/quantity";

export function Findings({ certificate }: { certificate: Certificate }): ReactNode {
  const { units, checks, spread } = certificate;
  const passed = checks.filter((check) => check.passed);
  const failed = checks.filter((check) => !check.passed);
  return (
    <>
      <h3>{UNIT_NAMES[units]}</h3>
      {failed.length > 0 && <Checks checks={failed} />}
      <details>
        <summary>{count(passed.length, "check")} passed</summary>
        <Checks checks={passed} />
      </details>
      <div className="editor-spreads">
        {spread
          .filter(({ bins }) => bins.length > 0)
          .map(({ part, unit, bins }) => (
            <Histogram
              key={part}
              bins={bins}
              label={`Answers for ${part}`}
              unit={prettyUnit(unit)}
              counted="Variants"
            />
          ))}
      </div>
    </>
  );
}

function Checks({ checks }: { checks: Check[] }): ReactNode {
  return (
    <ul className="editor-checks">
      {checks.map(({ id, passed, finding, advice }) => (
        <li key={id}>
          <span className={`verdict verdict-${passed ? "correct" : "incorrect"}`}>
            {passed ? "Passed" : "Failed"}
          </span>
          <div>
            {finding}
            {advice && <p className="strong">{advice}</p>}
          </div>
        </li>
      ))}
    </ul>
  );
}
