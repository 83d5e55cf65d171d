import { useEffect, useMemo, useRef, useState } from "react";
import { postJson } from "@/app/_components/form/post-json";
import type { DraftPreview } from "@/lib/course/authoring/workshop/preview";
import type { UnitSystem } from "@/lib/problem";

const PAUSE_MS = 350;

export interface Choice {
  variant: number;
  units: UnitSystem | null;
  answers: Record<string, string>;
}

export interface Preview extends DraftPreview {
  /** The view is the last that could be made, and the text now has faults. */
  isStale: boolean;
  isCurrent: boolean;
  error: string | null;
  choice: Choice;
  choose: (change: Partial<Choice>) => void;
}

/** Asks after each pause in typing, and never twice at once. */
export function usePreview(id: string, source: string): Preview {
  const [choice, setChoice] = useState<Choice>({ variant: 1, units: null, answers: {} });
  const request = useMemo(() => ({ source, ...choice }), [source, choice]);
  const [shown, setShown] = useState<DraftPreview & { isStale: boolean }>({
    faults: [],
    view: null,
    isStale: false,
  });
  const [answered, setAnswered] = useState<{ request: unknown; error: string | null }>();
  const queue = useRef(Promise.resolve());

  useEffect(() => {
    let isWanted = true;
    async function ask(): Promise<void> {
      if (!isWanted) return;
      const reply = await postJson<DraftPreview>(`/api/editor/${id}/preview`, request);
      if (!isWanted) return;
      setAnswered({ request, error: reply.ok ? null : reply.message });
      if (!reply.ok) return;
      const { faults, view } = reply.data;
      setShown((last) => ({ faults, view: view ?? last.view, isStale: view === null }));
    }
    const timer = setTimeout(() => (queue.current = queue.current.then(ask)), PAUSE_MS);
    return (): void => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [id, request]);

  return {
    ...shown,
    isCurrent: answered?.request === request,
    error: answered?.error ?? null,
    choice,
    choose: (change) => setChoice((last) => ({ ...last, ...change })),
  };
}
