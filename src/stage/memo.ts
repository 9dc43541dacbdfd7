/** Wraps costly work so that it runs again only when its arguments change. */
export function memo<Args extends unknown[], Result>(
  work: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { key: string; result: Result } | undefined;
  return (...args) => {
    const key = JSON.stringify(args);
    if (last?.key !== key) last = { key, result: work(...args) };
    return last.result;
  };
}
