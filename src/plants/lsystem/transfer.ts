/** The buffers inside a word, a skeleton or a mesh: the second argument of `postMessage`. */
export function transferablesOf(result: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(result)) return [result.buffer as ArrayBuffer];
  if (typeof result !== 'object' || !result) return [];
  return [...new Set(Object.values(result).flatMap(transferablesOf))];
}
