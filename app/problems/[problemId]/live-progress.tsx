"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useState, type ReactNode } from "react";
import { getJson } from "@/app/_components/form/post-json";
import type { Progress } from "@/lib/course/work/progress";

interface LiveProgress {
  progress: Progress;
  /** Asks the server how the work stands now, and gives the step that shows it. */
  fetchUpdate(): Promise<() => void>;
}

const Context = createContext<LiveProgress | null>(null);

export function useProgress(): LiveProgress {
  const live = use(Context);
  if (!live) throw new Error("This belongs inside a ProgressProvider.");
  return live;
}

let refreshKeptPages: (() => void) | undefined;

/** Keeps the page up to date after a submission, for far less than drawing it all again costs. */
export function ProgressProvider(props: {
  problemId: string;
  drawn: Progress;
  children: ReactNode;
}): ReactNode {
  const { problemId, drawn } = props;
  const router = useRouter();
  const [update, setUpdate] = useState<{ over: Progress; progress: Progress } | null>(null);

  async function fetchUpdate(): Promise<() => void> {
    const reply = await getJson<Progress>(`/api/problems/${problemId}/progress`);
    if (!reply.ok || reply.data.surroundings !== drawn.surroundings) return () => router.refresh();
    // Back and Forward show pages as the router kept them, which is with the old scores.
    refreshKeptPages ??= (): void => router.refresh();
    window.addEventListener("popstate", refreshKeptPages, { once: true });
    return () => setUpdate({ over: drawn, progress: reply.data });
  }

  const progress = update?.over === drawn ? update.progress : drawn;
  return <Context value={{ progress, fetchUpdate }}>{props.children}</Context>;
}
