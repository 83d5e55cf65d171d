"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition } from "react";

const PAUSE_MS = 1500;

/** Reloads the page's data for as long as it is shown, one request at a time. */
export function KeepFresh(): null {
  const router = useRouter();
  const [isLoading, startTransition] = useTransition();
  useEffect(() => {
    if (isLoading) return;
    const timer = setInterval(() => startTransition(() => router.refresh()), PAUSE_MS);
    return (): void => clearInterval(timer);
  }, [router, isLoading]);
  return null;
}
