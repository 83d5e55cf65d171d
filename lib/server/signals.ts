export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Turns the signals that would end the process into a request to stop. They stay caught, since
 * one Ctrl-C arrives twice under npm: from the terminal, and passed on by npm.
 */
export function stopRequest(): AbortSignal {
  const controller = new AbortController();
  for (const signal of STOP_SIGNALS) process.on(signal, () => controller.abort());
  return controller.signal;
}
