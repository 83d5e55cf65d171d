import type { ReactNode } from "react";
import "./charts.css";

export type Tone = "dark" | "light" | "amber" | "grey";

interface BarProps {
  /** Laid end to end, each as a share of the whole track. */
  segments: readonly { share: number; tone: Tone }[];
  /** The same in words or figures: the bar itself is hidden from screen readers. */
  children?: ReactNode;
}

export function Bar({ segments, children }: BarProps): ReactNode {
  return (
    <span className="bar">
      <span className="bar-track" aria-hidden>
        {segments.map(({ share, tone }, index) => (
          <span key={index} className={`tone-${tone}`} style={{ width: `${100 * share}%` }} />
        ))}
      </span>
      {children && <span className="bar-value">{children}</span>}
    </span>
  );
}

/** For a value from −1 to 1, drawn out from the middle. */
export function SignedBar(props: { value: number; tone: Tone; children: ReactNode }): ReactNode {
  const { value, tone, children } = props;
  const style = {
    marginLeft: `${50 + 50 * Math.min(0, value)}%`,
    width: `${50 * Math.abs(value)}%`,
  };
  return (
    <span className="bar">
      <span className="bar-track bar-signed" aria-hidden>
        <span className={`tone-${tone}`} style={style} />
      </span>
      <span className="bar-value">{children}</span>
    </span>
  );
}

export function Key({ entries }: { entries: readonly { tone: Tone; text: string }[] }): ReactNode {
  return (
    <ul className="chart-key">
      {entries.map(({ tone, text }) => (
        <li key={text}>
          <span className={`tone-${tone}`} aria-hidden />
          {text}
        </li>
      ))}
    </ul>
  );
}
