/** Where the sandbox keeps things in localStorage. */
export const keys = {
  fork: (id: string): string => `meristem:fork:${id}`,
  thumbnail: (id: string): string => `meristem:thumbnail:${id}`,
  /** Present while a fork must wait for Run. */
  blocker: (id: string): string => `meristem:hold:${id}`,
  /** The id of the fork that a figure's sandbox opens with. */
  latest: (origin: string): string => `meristem:latest:${origin}`,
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
