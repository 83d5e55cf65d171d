import { useEffect, useState, useSyncExternalStore } from "react";
import { postJson } from "@/app/_components/form/post-json";
import type { SaveOutcome, StoredDraft } from "@/lib/course/authoring/drafts";
import { dataOf, valueAt } from "@/lib/course/authoring/editing/document";
import { Saver, type DraftState } from "./saver";

export function useSavedDraft(id: string, stored: StoredDraft): [DraftState, Saver] {
  const [saver] = useState(
    () =>
      new Saver(stored, (draft) => {
        const title = valueAt(dataOf(draft.source), ["title"]);
        const body = typeof title === "string" ? { ...draft, title } : draft;
        return postJson<SaveOutcome>(`/api/editor/${id}/draft`, body);
      }),
  );
  const read = (): DraftState => saver.state;
  const state = useSyncExternalStore(saver.subscribe, read, read);

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => {
      if (saver.state.isSaved) return;
      void saver.flush();
      event.preventDefault();
    };
    window.addEventListener("beforeunload", warn);
    return (): void => {
      window.removeEventListener("beforeunload", warn);
      void saver.flush();
    };
  }, [saver]);

  return [state, saver];
}
