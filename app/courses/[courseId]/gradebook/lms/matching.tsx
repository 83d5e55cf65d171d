import type { ReactNode } from "react";
import { count } from "@/lib/course/rules/words";
import type { Omission } from "@/lib/lms/grades/sheet";

interface MatchingProps {
  matched: number;
  unmatched: Omission[];
  /** Rows of an uploaded file that are nobody's. */
  strangers?: string[];
}

/** Who is in a grade file, and who is left out of it. */
export function Matching({ matched, unmatched, strangers = [] }: MatchingProps): ReactNode {
  return (
    <div>
      <p className={`notice notice-${unmatched.length > 0 ? "bad" : "good"}`} role="status">
        The file will have {matched} of your {count(matched + unmatched.length, "student")}.
      </p>
      <Listing
        summary={`Left out: ${count(unmatched.length, "student")}`}
        lines={unmatched.map(({ name, reason }) => `${name}: ${reason}`)}
        open
      />
      <Listing
        summary={`Left out: ${count(strangers.length, "row")} of people who are not your students`}
        lines={strangers}
      />
    </div>
  );
}

function Listing(props: { summary: string; lines: string[]; open?: boolean }): ReactNode {
  const { summary, lines, open } = props;
  if (lines.length === 0) return null;
  return (
    <details className="grade-details" open={open}>
      <summary>{summary}</summary>
      <ul tabIndex={0} aria-label={summary}>
        {lines.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
    </details>
  );
}
