import { useId, type ReactNode } from "react";
import { Maths } from "@/app/_components/html";
import { Solution } from "@/app/_components/problem/solution";
import { Statement } from "@/app/_components/problem/statement";
import { ReadAs, VerdictBadge } from "@/app/_components/problem/verdict";
import { UNIT_NAMES } from "@/app/_components/unit-names";
import type { TriedPart } from "@/lib/course/authoring/workshop/preview";
import type { Preview } from "./use-preview";

export function PreviewPane(props: { preview: Preview; children: ReactNode }): ReactNode {
  const { view, error, isStale, choice, choose } = props.preview;
  return (
    <>
      <div className="section-header">
        <h2>Preview</h2>
        {view && (
          <div className="actions">
            {view.unitSystems.length > 1 && (
              <div className="switcher" role="group" aria-label="Units">
                {view.unitSystems.map((units) => (
                  <button
                    key={units}
                    type="button"
                    aria-pressed={units === view.units}
                    aria-label={UNIT_NAMES[units]}
                    onClick={() => choose({ units, answers: {} })}
                  >
                    {units.toUpperCase()}
                  </button>
                ))}
              </div>
            )}
            <button
              type="button"
              className="button button-plain"
              onClick={() => choose({ variant: choice.variant + 1, answers: {} })}
            >
              Next variant
            </button>
          </div>
        )}
      </div>
      {error && (
        <p className="notice notice-bad" role="alert">
          {error}{" "}
          <button type="button" className="button button-quiet" onClick={() => choose({})}>
            Try again
          </button>
        </p>
      )}
      {props.children}
      {!view && <p className="empty">A variant appears here once the givens and steps work.</p>}
      {view && (
        <>
          {isStale && <p className="footnote">Below is the problem as it last worked.</p>}
          {view.examples && (
            <p className={`notice ${view.examples.passed ? "notice-good" : "notice-bad"}`}>
              {view.examples.advice ??
                "The steps give the printed answers of every pinned example."}
            </p>
          )}
          <Statement problem={view.problem} />
          {view.notes.map((note, index) => (
            <p key={index} className="notice">
              {note}
            </p>
          ))}
          <h3>Try answers</h3>
          <ol className="editor-tries">
            {view.parts.map((part) => (
              <TryBox
                key={part.id}
                part={part}
                text={choice.answers[part.id] ?? ""}
                onChange={(text) => choose({ answers: { ...choice.answers, [part.id]: text } })}
              />
            ))}
          </ol>
          <h3>Worked solution</h3>
          <Solution solution={view.solution} />
        </>
      )}
    </>
  );
}

function TryBox(props: {
  part: TriedPart;
  text: string;
  onChange: (text: string) => void;
}): ReactNode {
  const { label, symbol, mark } = props.part;
  const id = useId();
  return (
    <li>
      <label htmlFor={id}>{label}</label>
      <div className="answer-line">
        <span className="answer-symbol">
          <Maths html={symbol} /> =
        </span>
        <input
          id={id}
          value={props.text}
          onChange={(event) => props.onChange(event.target.value)}
          maxLength={1000}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
        />
      </div>
      <p className="feedback" aria-live="polite">
        {mark && <VerdictBadge verdict={mark.verdict} />}{" "}
        {mark?.readAs && (
          <span className="muted">
            Read as <ReadAs readAs={mark.readAs} />.
          </span>
        )}{" "}
        {mark?.verdict !== "correct" && mark?.message}
      </p>
    </li>
  );
}
