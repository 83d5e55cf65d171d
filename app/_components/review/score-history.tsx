import type { ReactNode } from "react";
import type { ScoreEvent } from "@/lib/course/review/score-history";

export function ScoreHistory({ events }: { events: ScoreEvent[] }): ReactNode {
  return (
    <ol className="thread score-history">
      {events.map(({ id, label, outcome, author, time, reason, note }) => (
        <li key={id}>
          <p className="strong">{label}</p>
          <p>{outcome}.</p>
          <p className="thread-head">
            <span>By {author}</span>
            <time dateTime={time.iso}>{time.text}</time>
          </p>
          {reason && <blockquote>{reason}</blockquote>}
          {note && <p className="score-note">{note}</p>}
        </li>
      ))}
    </ol>
  );
}
