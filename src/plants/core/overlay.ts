/** `base` with `chosen` laid over it. A choice of `undefined` is no choice, unlike in a spread. */
export function overlay<T extends object>(base: T, chosen: Partial<T>): T {
  const given = Object.entries(chosen).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(given) };
}
