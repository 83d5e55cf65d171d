"use client";

import { createContext, use, type ReactNode } from "react";

/** Opens the editor's history at the entry with this key. */
export const ShowInHistory = createContext<((key: string) => void) | null>(null);

export function VersionButton(props: { number: number; isLocked: boolean }): ReactNode {
  const show = use(ShowInHistory);
  const text = props.isLocked ? "Read" : "Read or restore";
  return (
    <button
      type="button"
      className="button button-quiet"
      aria-label={`${text} version ${props.number}`}
      onClick={() => show?.(`version-${props.number}`)}
    >
      {text}
    </button>
  );
}
