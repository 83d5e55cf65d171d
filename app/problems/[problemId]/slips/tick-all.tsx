"use client";

import type { ChangeEvent, ReactNode } from "react";

/** In a table's head, it sets every box in the table. */
export function TickAll(props: { isTicked: boolean; children: ReactNode }): ReactNode {
  return (
    <label className="tick">
      <input type="checkbox" defaultChecked={props.isTicked} onChange={spread} />
      {props.children}
    </label>
  );
}

function spread({ target }: ChangeEvent<HTMLInputElement>): void {
  for (const box of target.closest("table")?.querySelectorAll("input") ?? []) {
    box.checked = target.checked;
  }
}
