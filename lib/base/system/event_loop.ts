/** Gives the event loop a turn. A signal is handled only then, so long work in the main thread calls this. */
export function letSignalsIn(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
