import { useSyncExternalStore, type ChangeEvent } from "react";
import { keep, readKept, subscribeToKept } from "@/app/_browser/device-store";
import type { Fields } from "@/lib/service/input";
import type { FormAction } from "../form/result";
import { useHydrated } from "../form/use-hydrated";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export interface Binding {
  name: string;
  value: string;
  disabled: boolean;
  onChange: (event: ChangeEvent<Control>) => void;
}

export interface KeptFields {
  /** Null while nothing has been typed. */
  kept: Fields | null;
  change: (changes: Fields) => void;
  replace: (fields: Fields | null) => void;
  /** The props for a control that shows one of the fields. */
  bind: (name: string) => Binding;
}

/** Fields that mean something only together, such as a reply and its points, kept as one. */
export function useKeptFields(
  keptAs: string,
  complete: (fields: Fields) => Fields | null = (fields): Fields => fields,
): KeptFields {
  const isHydrated = useHydrated();
  const read = (): Fields | null => readKept<Fields>(keptAs);
  const kept = useSyncExternalStore(subscribeToKept, read, () => null);
  const change = (changes: Fields): void => keep(keptAs, complete({ ...read(), ...changes }));
  return {
    kept,
    change,
    replace: (fields) => keep(keptAs, fields),
    bind: (name) => ({
      name,
      value: kept?.[name] ?? "",
      // What was typed before the page's script ran would be written over.
      disabled: !isHydrated,
      onChange: (event) => change({ [name]: event.target.value }),
    }),
  };
}

/**
 * An unsent change of score. It keeps the count of overrides that were `seen` when it was begun, so
 * that one made since is brought to its author's notice, however often the page is drawn again.
 */
export function useScoreDraft(
  keptAs: string,
  seen: number,
  action: FormAction,
): KeptFields & { send: FormAction } {
  const draft = useKeptFields(keptAs, ({ seen: first = String(seen), ...typed }) =>
    Object.values(typed).some(Boolean) ? { ...typed, seen: first } : null,
  );

  const send: FormAction = async (fields) => {
    const result = await action({ ...fields, seen: draft.kept?.seen ?? String(seen) });
    if (result.ok) draft.replace(null);
    else if (result.theirs) draft.change(result.theirs);
    return result;
  };
  return { ...draft, send };
}
