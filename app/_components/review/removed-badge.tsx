import type { ReactNode } from "react";

export function RemovedBadge(): ReactNode {
  return <span className="badge badge-draft">Left the course</span>;
}
