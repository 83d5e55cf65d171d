import { usePathname } from "next/navigation";
import { useEffect, useMemo, useSyncExternalStore } from "react";
import { listen } from "@/app/_browser/listen";
import { FormEdits } from "./edits";

/** The edits of the form that has this name on this page. With no name, none are kept. */
export function useEdits(name: string | null): FormEdits | null {
  const page = usePathname();
  const edits = useMemo(
    () => (name === null ? null : new FormEdits(`form.${page} ${name}`)),
    [page, name],
  );

  useEffect(() => {
    if (!edits) return;
    const stop = listen(window, { pagehide: () => edits.keepAll() });
    return (): void => {
      stop();
      edits.keepAll();
    };
  }, [edits]);

  return edits;
}

/** Reads one thing from a form's edits, and draws again when it changes. */
export function useFromEdits<T>(
  edits: FormEdits | null,
  read: (edits: FormEdits) => T,
): T | undefined {
  return useSyncExternalStore(
    edits?.subscribe ?? subscribeToNothing,
    () => (edits ? read(edits) : undefined),
    () => undefined,
  );
}

export function useHasChanges(edits: FormEdits | null): boolean {
  return useFromEdits(edits, (all) => Object.keys(all.bases()).length > 0) ?? false;
}

function subscribeToNothing(): () => void {
  return () => undefined;
}
