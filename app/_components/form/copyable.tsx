"use client";

import { useState, type ReactNode } from "react";

export interface CopyableProps {
  label: string;
  value: string;
  note?: string;
}

/** A value to carry to another system. */
export function Copyable({ label, value, note }: CopyableProps): ReactNode {
  const [outcome, setOutcome] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome("Copied.");
    } catch {
      setOutcome("Select the text to copy it.");
    }
  }

  return (
    <div className="copyable">
      <p>
        <strong>{label}</strong>
        <span role="status">{outcome}</span>
        <button
          type="button"
          className="button button-quiet"
          aria-label={`Copy ${label}`}
          onClick={copy}
        >
          Copy
        </button>
      </p>
      <code>{value}</code>
      {note && <p className="field-hint">{note}</p>}
    </div>
  );
}
