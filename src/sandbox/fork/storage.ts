/** Where the sandbox keeps things in localStorage. */
export const keys = {
  fork: (id: string): string => `meristem:fork:${id}`,
  thumbnail: (id: string): string => `meristem:thumbnail:${id}`,
  /** Present while a fork must wait for Run. */
  hold: (id: string): string => `meristem:hold:${id}`,
  /** The id of the fork that a figure's sandbox opens with. */
  latest: (origin: string): string => `meristem:latest:${origin}`,
};

/** Blocked storage reads as empty. */
export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}
