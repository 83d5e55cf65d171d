type Handlers<Events> = { [Name in keyof Events]?: (event: Events[Name]) => unknown };

/** Adds listeners, and gives the function that removes them, for an effect to return. */
export function listen(
  target: Window,
  handlers: Handlers<WindowEventMap & DocumentEventMap>,
): () => void {
  const stop = new AbortController();
  for (const [name, handler] of Object.entries(handlers)) {
    target.addEventListener(name, handler as EventListener, { signal: stop.signal });
  }
  return () => stop.abort();
}
