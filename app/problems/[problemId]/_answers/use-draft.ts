import { useState } from "react";
import { useHydrated } from "@/app/_components/form/use-hydrated";

type Draft = Record<string, string>;

/** What has been typed and not yet submitted. The browser keeps it through a reload. */
export function useDraft(variantId: string): [Draft, (change: (draft: Draft) => Draft) => void] {
  const key = `hookwork.draft.${variantId}`;
  const isHydrated = useHydrated();
  const [edited, setEdited] = useState<Draft | null>(null);

  function update(change: (draft: Draft) => Draft): void {
    setEdited((current) => {
      const next = change(current ?? read(key));
      write(key, next);
      return next;
    });
  }
  return [edited ?? (isHydrated ? read(key) : {}), update];
}

// Storage may be full or switched off. The draft then lasts only as long as the page.

function read(key: string): Draft {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "{}");
  } catch {
    return {};
  }
}

function write(key: string, draft: Draft): void {
  try {
    if (Object.keys(draft).length === 0) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify(draft));
  } catch {
    return;
  }
}
