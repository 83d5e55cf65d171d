import { inStorage } from "./device-store";
import { listen } from "./listen";

const KEY = "hookwork.user";

/**
 * Tabs share one sign-in. When someone else takes it, the others load afresh, so that one person's
 * page is not left in front of another. Gives the function that stops it.
 */
export function followSignIn(userId: string | null): (() => void) | undefined {
  if (!userId) return;
  inStorage((storage) => storage.setItem(KEY, userId));
  return listen(window, {
    storage: ({ key, newValue }) => {
      if (key === KEY && newValue && newValue !== userId) location.reload();
    },
  });
}
