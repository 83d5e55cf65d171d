"use client";

import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";

const FIELDS = "input, textarea, select";

/**
 * Takes the focus, and then a letter works the control inside whose `aria-keyshortcuts` names it.
 * Letters are heard only here, so they never clash with a screen reader's on the rest of the page.
 */
export function KeyboardArea(props: { label: string; children: ReactNode }): ReactNode {
  const area = useRef<HTMLElement>(null);
  useEffect(() => {
    // Arrow keys in a filter bring up another request at each step.
    if (!document.activeElement?.matches("select")) area.current?.focus({ preventScroll: true });
  }, []);
  return (
    <section
      ref={area}
      className="card request"
      aria-label={props.label}
      tabIndex={-1}
      onKeyDown={hear}
    >
      {props.children}
    </section>
  );
}

function hear(event: KeyboardEvent<HTMLElement>): void {
  const { key, currentTarget: area } = event;
  const hasCommandKey = event.ctrlKey || event.metaKey;
  if (key === "Escape") return area.focus();
  if (key === "Enter" && hasCommandKey) return area.querySelector("form")?.requestSubmit();

  const isTyping = event.target instanceof Element && event.target.matches(FIELDS);
  if (isTyping || hasCommandKey || event.altKey || !/^[a-z]$/i.test(key)) return;
  const control = area.querySelector<HTMLElement>(`[aria-keyshortcuts="${key.toLowerCase()}"]`);
  if (!control) return;
  event.preventDefault();
  if (control.matches(FIELDS)) control.focus();
  else control.click();
}

export function Key({ name }: { name: string }): ReactNode {
  return <kbd aria-hidden>{name}</kbd>;
}
