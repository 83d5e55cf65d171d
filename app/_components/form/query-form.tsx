"use client";

import { useSearchParams } from "next/navigation";
import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { listen } from "@/app/_browser/listen";
import { useHydrated } from "./use-hydrated";

/**
 * A form that puts its fields in the page's address. Whenever the page is shown, by a link or by
 * Back, its controls are those of the address, and so agree with what is listed.
 */
export function QueryForm(props: ComponentProps<"form">): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const query = useSearchParams().toString();
  // A page that the server drew is right, and may hold what was typed before its script came.
  const shownQuery = useRef(useHydrated() ? null : query);

  useEffect(() => {
    if (shownQuery.current !== query) fill(form.current, query);
    shownQuery.current = query;
    return listen(window, { pageshow: (event) => event.persisted && fill(form.current, query) });
  }, [query]);

  return <form ref={form} autoComplete="off" {...props} />;
}

function fill(form: HTMLFormElement | null, query: string): void {
  const values = new URLSearchParams(query);
  const controls = form?.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    "input:not([type=hidden]), select",
  );
  for (const control of controls ?? []) control.value = values.get(control.name) ?? "";
}
