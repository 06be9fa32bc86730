/**
 * Keeps a section's inputs over Back and Forward. A browser would refill the controls without an event, beside an
 * answer to something else, so they all have `autocomplete="off"` and are refilled here.
 */

/** A file cannot be stored, so it comes back as a blank text, without the settings that were made for it. */
const withoutFiles = (_key: string, value: { contents?: unknown } | undefined) =>
  value?.contents instanceof File ? { contents: '', settings: {}, isOwn: false } : value;

/** Storage may be forbidden or full. The section then starts afresh. */
function attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function keepOverHistory<State>(
  key: string,
  save: () => State,
  restore: (state: State) => void,
): void {
  let state: State;
  addEventListener('pagehide', () => {
    state = save();
    attempt((storage) => {
      storage.removeItem(key);
      storage.setItem(key, JSON.stringify(state, withoutFiles));
    });
  });
  // Some browsers clear such controls in a page that they have kept alive.
  addEventListener('pageshow', ({ persisted }) => persisted && restore(state));

  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const stored = navigation?.type === 'back_forward' && attempt((storage) => storage.getItem(key));
  if (stored) restore(JSON.parse(stored));
}
