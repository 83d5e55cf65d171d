import type { ReactNode } from "react";
import "./charts.css";

interface HistogramProps {
  /** In order, each beginning where the last ends. All are drawn equally wide. */
  bins: readonly { from: number; to: number; count: number }[];
  /** What runs along the axis. */
  label: string;
  unit?: string;
  /** What is counted, as a heading for the table. */
  counted?: string;
}

/** More marks than this on the axis would collide on a phone. */
const MOST_INTERVALS = 5;
const MOST_LABELLED_BARS = 12;

/** Drawn in HTML, so that its text keeps its size on a narrow screen. */
export function Histogram({ bins, label, unit, counted = "Count" }: HistogramProps): ReactNode {
  const tallest = Math.max(1, ...bins.map(({ count }) => count));
  const edges = [...bins.slice(0, 1).map(({ from }) => from), ...bins.map(({ to }) => to)];
  const write = writerFor(edges);
  const stride = Math.ceil(bins.length / MOST_INTERVALS);
  const title = unit ? `${label} (${unit})` : label;
  const isLabelled = (count: number): boolean =>
    count > 0 && (bins.length <= MOST_LABELLED_BARS || count === tallest);
  return (
    <figure className="histogram">
      <div className="histogram-bars" aria-hidden>
        {bins.map(({ count }, index) => (
          <div key={index} style={{ height: `${(100 * count) / tallest}%` }} data-count={count}>
            {isLabelled(count) && <span>{count}</span>}
          </div>
        ))}
      </div>
      <div className="histogram-axis" aria-hidden>
        {edges.map(
          (edge, index) =>
            index % stride === 0 && (
              <span key={index} style={{ left: `${(100 * index) / bins.length}%` }}>
                {write(edge)}
              </span>
            ),
        )}
      </div>
      <p className="histogram-title">{title}</p>
      <details>
        <summary>
          Show as a table<span className="screen-reader-only">: {label}</span>
        </summary>
        <table>
          <thead>
            <tr>
              <th scope="col">{title}</th>
              <th scope="col" className="number">
                {counted}
              </th>
            </tr>
          </thead>
          <tbody>
            {bins.map(({ from, to, count }, index) => (
              <tr key={index}>
                <th scope="row">
                  {write(from)} to {write(to)}
                </th>
                <td className="number">{count}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </figure>
  );
}

/** Writes with the fewest figures, from three, that tell the edges apart. */
function writerFor(edges: number[]): (value: number) => string {
  let figures = 3;
  const write = (value: number): string => {
    const rounded = Number(value.toPrecision(figures));
    const isLong = rounded !== 0 && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3);
    return (isLong ? rounded.toExponential() : String(rounded)).replaceAll("-", "−");
  };
  while (figures < 8 && new Set(edges.map(write)).size < new Set(edges).size) figures++;
  return write;
}
