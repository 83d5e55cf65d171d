"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { subscribeToKept } from "@/app/_browser/device-store";
import { readCopy } from "@/app/editor/[ownId]/_draft/working-copy";

/** Opening the problem sends them. */
export function UnsentBadge({ ownId }: { ownId: string }): ReactNode {
  const hasUnsent = (): boolean => typeof readCopy(ownId)?.source === "string";
  const isShown = useSyncExternalStore(subscribeToKept, hasUnsent, () => false);
  return isShown && <span className="badge badge-late">Unsaved changes on this device</span>;
}
