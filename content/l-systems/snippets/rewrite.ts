// The simplest rewriter: one character to a symbol, and one rule for each.
// #region rewrite
const rules: Record<string, string> = { A: 'AB', B: 'A' };

export function rewrite(word: string): string {
  return [...word].map((symbol) => rules[symbol] ?? symbol).join('');
}
// #endregion
