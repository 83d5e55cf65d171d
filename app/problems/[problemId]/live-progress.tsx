"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useEffect, useSyncExternalStore, type ReactNode } from "react";
import { useKeptCurrent, type Currency } from "@/app/_browser/keep-current";
import { Listeners } from "@/app/_browser/listeners";
import { getJson } from "@/app/_components/form/post-json";
import type { Progress } from "@/lib/course/work/progress";

interface LiveProgress {
  progress: Progress;
  /** Asks the server how the work stands now, and shows it. Null if it could not be asked. */
  update(): Promise<Progress | null>;
}

const Context = createContext<LiveProgress | null>(null);

export function useProgress(): LiveProgress {
  const live = use(Context);
  if (!live) throw new Error("This belongs inside a ProgressProvider.");
  return live;
}

/** By variant. It outlives the page, which Back shows as it was first drawn. */
const newest = new Map<string, Progress>();
const listeners = new Listeners();

function newer(progress: Progress): Progress {
  const known = newest.get(progress.variantId);
  return known && known.asOf > progress.asOf ? known : progress;
}

function remember(progress: Progress): void {
  newest.set(progress.variantId, newer(progress));
  listeners.notify();
}

/** Keeps the page up to date, for far less than drawing it all again costs. */
export function ProgressProvider(
  props: Currency & { problemId: string; drawn: Progress; children: ReactNode },
): ReactNode {
  const { problemId, drawn } = props;
  const router = useRouter();
  const progress = useSyncExternalStore(
    listeners.subscribe,
    () => newer(drawn),
    () => drawn,
  );

  async function update(): Promise<Progress | null> {
    const reply = await getJson<Progress>(`/api/problems/${problemId}/progress`);
    if (reply.ok) remember(reply.data);
    const isOutdated = reply.ok
      ? reply.data.surroundings !== drawn.surroundings
      : reply.status === 404;
    if (isOutdated) router.refresh();
    return reply.ok ? reply.data : null;
  }

  useEffect(() => remember(drawn), [drawn]);
  useKeptCurrent(update, props);

  return <Context value={{ progress, update }}>{props.children}</Context>;
}
