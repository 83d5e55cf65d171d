"use client";

import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { isOffline, onReconnect } from "./connection";
import { listen } from "./listen";
import { useHasPassed } from "./use-server-time";

const POLL_MS = 60_000;
const CHANNEL = "hookwork.changes";

export interface Currency {
  /** When the page will next be out of date by the clock alone. */
  changesAt: number | null;
  /** Also looks once a minute, for what staff or another device may have changed. */
  isPolled: boolean;
}

let ownChannel: BroadcastChannel | undefined;

function channel(): BroadcastChannel {
  return (ownChannel ??= new BroadcastChannel(CHANNEL));
}

/** Tells this browser's other tabs that what they show may be out of date. */
export function announceChange(): void {
  channel().postMessage(null);
}

/**
 * Calls `update` whenever the page may have fallen behind. A hidden tab waits until it is seen,
 * since loading a page can count as having seen its solution.
 */
export function useKeptCurrent(update: () => unknown, { changesAt, isPolled }: Currency): void {
  const updateIfSeen = useEffectEvent(() => document.hidden || isOffline() || update());
  // Spread out, so that a whole class does not ask in the instant of its deadline.
  const [delay] = useState(() => 500 + 3000 * Math.random());
  const isOverdue = useHasPassed(changesAt && changesAt + delay);

  useEffect(() => {
    if (isOverdue) updateIfSeen();
  }, [isOverdue, changesAt]);

  useEffect(() => {
    const look = (): unknown => updateIfSeen();
    const stopWatching = onReconnect(look);
    const stopListening = listen(window, { visibilitychange: look, focus: look });
    const timer = isPolled ? setInterval(look, POLL_MS) : undefined;
    channel().addEventListener("message", look);
    return (): void => {
      stopWatching();
      stopListening();
      clearInterval(timer);
      channel().removeEventListener("message", look);
    };
  }, [isPolled]);
}

export function KeepCurrent(props: Currency): ReactNode {
  const router = useRouter();
  useKeptCurrent(() => router.refresh(), props);
  return null;
}
