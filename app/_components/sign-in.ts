import type { Fields } from "@/lib/service/input";
import type { FormResult } from "./form/result";

// next-auth's client is fetched only when it is needed, to keep it off every other page.

/** Signs in and loads `goTo` afresh, so that nothing of an earlier user stays on the screen. */
export async function signInAndGo({ email, password }: Fields, goTo: string): Promise<FormResult> {
  const { signIn } = await import("next-auth/react");
  const reply = await signIn("credentials", { email, password, redirect: false });
  if (!reply?.ok || reply.error) {
    const message = reply?.error ?? "Signing in failed. Try again.";
    return { ok: false, status: 401, message, fields: { password: message } };
  }
  location.assign(localPath(goTo));
  return leaving();
}

/** Leaves for the institution's sign-in, which sends the browser back to `goTo`. */
export async function signInAtIssuer(
  id: string,
  goTo: string,
  prompt?: string,
): Promise<FormResult> {
  const { signIn } = await import("next-auth/react");
  await signIn(id, { callbackUrl: localPath(goTo) }, prompt ? { prompt } : undefined);
  return leaving();
}

export async function signOutAndGo(goTo: string): Promise<FormResult> {
  const { signOut } = await import("next-auth/react");
  await signOut({ redirect: false });
  location.assign(goTo);
  return leaving();
}

/** Keeps the form busy until the next page has loaded. */
function leaving(): Promise<never> {
  return new Promise(() => undefined);
}

/** `goTo` may come from a link that anyone made, so it must stay on this site. */
function localPath(goTo: string): string {
  try {
    const url = new URL(goTo, location.origin);
    return url.origin === location.origin ? url.href : "/";
  } catch {
    return "/";
  }
}
