import type { ReactNode } from "react";
import { STATUS_NAMES, type Status } from "@/lib/course/people/directory";

const LOOKS: Record<Status, string> = {
  joined: "badge badge-open",
  unconfirmed: "badge badge-open",
  uninvited: "badge",
  mailing: "badge badge-upcoming",
  undelivered: "badge badge-draft",
  invited: "badge badge-upcoming",
  expired: "badge badge-draft",
  removed: "badge",
};

export function StatusBadge({ status }: { status: Status }): ReactNode {
  return <span className={LOOKS[status]}>{STATUS_NAMES[status]}</span>;
}
