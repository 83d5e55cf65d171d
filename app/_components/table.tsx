import type { ReactNode } from "react";

interface TableProps {
  label: string;
  /** On a phone each row becomes a block, with each cell under its `data-label`. */
  stacks?: boolean;
  children: ReactNode;
}

/** Scrolls sideways when it is wider than the screen, by keyboard too. */
export function Table({ label, stacks = false, children }: TableProps): ReactNode {
  return (
    <div className="scroll" role="group" aria-label={label} tabIndex={0}>
      <table className={stacks ? "stacks" : undefined}>{children}</table>
    </div>
  );
}
