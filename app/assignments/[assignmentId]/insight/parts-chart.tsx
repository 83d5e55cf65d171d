import type { ReactNode } from "react";
import { Bar, Key, SignedBar, type Tone } from "@/app/_components/charts/bars";
import { Maths } from "@/app/_components/html";
import type { PartInsight, ProblemInsight } from "@/lib/course/insight/problems";
import { FEWEST_STUDENTS, type Discrimination } from "@/lib/insight/items";

const ATTEMPTS = [
  { key: "first", tone: "light", text: "First attempt" },
  { key: "final", tone: "dark", text: "Final answer" },
] as const;

export function PartsChart({ problem }: { problem: ProblemInsight }): ReactNode {
  const hasEnough = problem.parts.some(({ first }) => first.discrimination !== "too few");
  return (
    <div>
      <h3>Difficulty and discrimination</h3>
      <Key entries={ATTEMPTS} />
      <table className="chart-table" aria-label={`Parts of ${problem.title}`}>
        <thead>
          <tr>
            <th scope="col">Part</th>
            <th scope="col">Got it right</th>
            {hasEnough && <th scope="col">Discrimination</th>}
          </tr>
        </thead>
        <tbody>
          {problem.parts.map((part) => (
            <PartRow key={part.id} part={part} hasEnough={hasEnough} />
          ))}
        </tbody>
      </table>
      <p className="footnote">
        {hasEnough
          ? "A part discriminates if those who get it right also do better on the rest. Look again at one below 0.2. "
          : `Too few students for discrimination: it needs ${FEWEST_STUDENTS} with marks on this and another part. `}
        <a href="#guide">How to read this</a>
      </p>
    </div>
  );
}

function PartRow({ part, hasEnough }: { part: PartInsight; hasEnough: boolean }): ReactNode {
  return (
    <tr>
      <th scope="row">
        <Maths html={part.symbol} /> <small>{part.label}</small>
      </th>
      {part.isDropped ? (
        <td className="muted" colSpan={hasEnough ? 2 : 1}>
          Dropped from the score
        </td>
      ) : (
        <>
          <td>
            {ATTEMPTS.map(({ key, tone, text }) => (
              <ShareBar key={key} share={part[key].shareRight ?? 0} tone={tone} text={text} />
            ))}
          </td>
          {hasEnough && (
            <td>
              {ATTEMPTS.map(({ key, tone, text }) => (
                <Correlation key={key} value={part[key].discrimination} tone={tone} text={text} />
              ))}
            </td>
          )}
        </>
      )}
    </tr>
  );
}

function ShareBar({ share, tone, text }: { share: number; tone: Tone; text: string }): ReactNode {
  // 100% is kept for a part that nobody missed.
  const percent = Math.min(Math.round(100 * share), share < 1 ? 99 : 100);
  return (
    <Bar segments={[{ share, tone }]}>
      <span className="screen-reader-only">{text}: </span>
      {percent}%
    </Bar>
  );
}

function Correlation(props: { value: Discrimination; tone: Tone; text: string }): ReactNode {
  const { value, tone, text } = props;
  const name = <span className="screen-reader-only">{text}: </span>;
  if (typeof value === "string") {
    return (
      <span className="bar muted">
        {name}
        {value === "too few" ? "Too few students" : "No spread"}
      </span>
    );
  }
  return (
    <SignedBar value={value} tone={tone}>
      {name}
      {(Math.round(100 * value) / 100).toFixed(2).replace("-", "−")}
    </SignedBar>
  );
}

export function PartsGuide(): ReactNode {
  return (
    <section id="guide">
      <h2>How to read the parts</h2>
      <dl className="guide">
        <div>
          <dt>Got it right</dt>
          <dd>
            The share of those who answered the problem, so a short bar is a hard part. An error
            carried forward counts as right, and a blank as wrong. A part that stays low in the
            final answer is worth going over in class.
          </dd>
        </div>
        <div>
          <dt>Discrimination</dt>
          <dd>
            The correlation, from −1 to 1, between this part and the rest of the assignment. Above
            0.3 is good. Near zero, the part is very easy or tests something else. Below zero,
            stronger students miss it more often: check its wording and tolerance.
          </dd>
        </div>
        <div>
          <dt>How far to trust it</dt>
          <dd>
            With 30 students, chance alone can move a correlation by 0.35 either way; with 300, by
            0.1. “No spread” means that everyone had the same mark, on this part or on the rest.
          </dd>
        </div>
      </dl>
    </section>
  );
}
