import { useEffect, useState, useSyncExternalStore } from "react";
import { isOffline, useIsOffline } from "@/app/_browser/connection";
import { listen } from "@/app/_browser/listen";
import type { StoredDraft } from "@/lib/course/authoring/drafts";
import { OpenDraft } from "./open-draft";
import { Saver, type DraftState } from "./saver";

const CHECK_EVERY_MS = 10_000;

/** They outlive the page, so saving goes on after a link, and Back finds the text and its undo. */
const savers = new Map<string, Saver>();

function saverOf(id: string, stored: StoredDraft): Saver {
  const saver = savers.get(id) ?? new Saver(new OpenDraft(id, stored));
  savers.set(id, saver);
  return saver;
}

interface SavedDraft {
  saver: Saver;
  state: DraftState;
  /** The server has not been asked since the page appeared, so the text may be an old one. */
  isUnchecked: boolean;
}

/** `stored` is what the page was drawn with. It may come from a cache, so it is only a start. */
export function useSavedDraft(id: string, stored: StoredDraft): SavedDraft {
  const [saver] = useState(() => saverOf(id, stored));
  const state = useSyncExternalStore(saver.subscribe, () => saver.state);
  const [isUnchecked, setUnchecked] = useState(true);
  const offline = useIsOffline();

  useEffect(() => {
    void saver.sync().then(() => setUnchecked(false));
  }, [saver, offline]);

  useEffect(() => {
    function check(): void {
      saver.draft.catchUp();
      if (document.hidden) void saver.flush();
      else if (!isOffline()) void saver.sync();
    }
    const timer = setInterval(() => document.hidden || check(), CHECK_EVERY_MS);
    const stop = listen(window, {
      focus: check,
      pageshow: check,
      visibilitychange: check,
      // The text would wait on this device, but its author may go on at another.
      beforeunload: (event) => {
        if (saver.state.isSaved) return;
        void saver.flush();
        event.preventDefault();
      },
    });
    return (): void => {
      clearInterval(timer);
      stop();
      void saver.flush();
    };
  }, [saver]);

  return { saver, state, isUnchecked };
}
