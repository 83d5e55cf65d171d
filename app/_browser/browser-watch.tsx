"use client";

import { useRouter } from "next/navigation";
import { useEffect, useLayoutEffect, useState, type ReactNode } from "react";
import { isOffline, probe, useIsOffline, whenOnline } from "./connection";
import { forgetAbandoned, isKeptInTabOnly } from "./device-store";
import { followSignIn } from "./follow-sign-in";
import { listen } from "./listen";
import { makePagesWaitForConnection, useIsPageAwaited } from "./patient-pages";
import { notePageTime } from "./server-clock";

/** On every page: keeps it true after Back and Forward, and in place while there is no network. */
export function BrowserWatch(props: { userId: string | null; drawnAt: number }): ReactNode {
  const { userId, drawnAt } = props;
  const router = useRouter();
  const offline = useIsOffline();

  useLayoutEffect(() => notePageTime(drawnAt), [drawnAt]);

  useEffect(() => followSignIn(userId), [userId]);

  useEffect(() => {
    makePagesWaitForConnection();
    forgetAbandoned();
    // The router and the browser both show a page again as they kept it.
    const drawAgain = (): void => void whenOnline().then(() => setTimeout(() => router.refresh()));
    return listen(window, {
      popstate: drawAgain,
      pageshow: (event) => event.persisted && drawAgain(),
      online: probe,
      offline: probe,
      beforeunload: (event) => isKeptInTabOnly() && event.preventDefault(),
    });
  }, [router]);

  return offline && <OfflineNotice />;
}

/** A link that waited for the network would take the page away in the middle of a word. */
function OfflineNotice(): ReactNode {
  const [refused, setRefused] = useState(0);
  const isPageAwaited = useIsPageAwaited();

  useEffect(() => {
    function holdLink(event: MouseEvent): void {
      const link = event.target instanceof Element ? event.target.closest("a") : null;
      if (!link || link.origin !== location.origin || !isOffline()) return;
      if (link.hash && link.pathname === location.pathname) return;
      event.preventDefault();
      event.stopPropagation();
      void probe().then(() => (isOffline() ? setRefused((count) => count + 1) : link.click()));
    }
    document.addEventListener("click", holdLink, true);
    return (): void => document.removeEventListener("click", holdLink, true);
  }, []);

  return (
    <aside className="page-alert" aria-label="Connection">
      <p key={refused} role="status">
        <strong>No connection.</strong> {situationOf(isPageAwaited, refused > 0)} What you type is
        kept on this device.
      </p>
    </aside>
  );
}

function situationOf(isPageAwaited: boolean, wasLinkHeld: boolean): string {
  if (wasLinkHeld) return "That page cannot be opened until it is back.";
  return isPageAwaited ? "The page will load when it is back." : "This page may be out of date.";
}
