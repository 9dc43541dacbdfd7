/** Where the sandbox keeps things in localStorage. */
export const keys = {
  fork: (id: string): string => `meristem:fork:${id}`,
  /** A deleted fork. The key is no longer than a fork's, so deleting needs no free space. */
  deleted: (id: string): string => `meristem:bin:${id}`,
  thumbnail: (id: string): string => `meristem:thumbnail:${id}`,
  /** Present while a fork must wait for Run. */
  blocker: (id: string): string => `meristem:hold:${id}`,
  /** The id of the fork that a figure's sandbox opens with. */
  latest: (origin: string): string => `meristem:latest:${origin}`,
  /** The last links that the reader made, one to a line. */
  ownLinks: 'meristem:links',
};

/** Blocked storage reads as empty. */
export function getItem(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Writes or removes an item whose loss costs no work, so a failure is ignored. */
export function trySetItem(key: string, text: string | undefined): void {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
  } catch {
    // Full or blocked: saving the fork itself is what reports that.
  }
}

/** The ids that have an item of this kind. Blocked storage has none. */
export function idsOf(key: (id: string) => string): string[] {
  const prefix = key('');
  try {
    const found = Object.keys(localStorage).filter((name) => name.startsWith(prefix));
    return found.map((name) => name.slice(prefix.length));
  } catch {
    return [];
  }
}

const isFull = (error: unknown): boolean =>
  error instanceof Error && error.name === 'QuotaExceededError';

/**
 * Where storage is full, removes as many of the `expendable` items as it takes, in order. If that is
 * not enough, it puts them back and throws.
 */
export function setItemMakingRoom(key: string, text: string, expendable: () => string[]): void {
  const removed = new Map<string, string | undefined>();
  let candidates: string[] | undefined;
  for (;;) {
    try {
      return localStorage.setItem(key, text);
    } catch (error) {
      const next = isFull(error) && (candidates ??= expendable()).shift();
      if (!next) {
        for (const [name, item] of removed) trySetItem(name, item);
        throw error;
      }
      removed.set(next, getItem(next));
      trySetItem(next, undefined);
    }
  }
}

export const describeStorageError = (error: unknown): string =>
  `this browser’s storage is ${isFull(error) ? 'full' : 'blocked'}`;
