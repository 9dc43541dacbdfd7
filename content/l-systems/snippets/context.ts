// Context-sensitive rules, for a word in which each symbol is one character.
interface Rule {
  left?: string;
  predecessor: string;
  right?: string;
  successor: string;
}

// #region context
const IGNORED = '+-*$';

function leftContext(word: string, index: number): string {
  let depth = 0;
  for (let at = index - 1; at >= 0; at--) {
    if (word[at] === ']') depth++;
    else if (word[at] === '[') depth = Math.max(0, depth - 1);
    else if (depth === 0 && !IGNORED.includes(word[at])) return word[at];
  }
  return '';
}

function rightContext(word: string, index: number): string {
  let depth = 0;
  for (let at = index + 1; at < word.length && depth >= 0; at++) {
    if (word[at] === '[') depth++;
    else if (word[at] === ']') depth--;
    else if (depth === 0 && !IGNORED.includes(word[at])) return word[at];
  }
  return '';
}

export const UP = [
  { left: 'S', predecessor: 'F', successor: 'S' },
  { left: 'S', predecessor: 'X', successor: 'K' },
];
export const DOWN = [{ predecessor: 'F', right: 'S', successor: 'S' }];

export function rewriteInContext(word: string, rules: Rule[]): string {
  const successors = [...word].map((symbol, index) => {
    const matches = ({ left, predecessor, right }: Rule): boolean =>
      predecessor === symbol &&
      (!left || left === leftContext(word, index)) &&
      (!right || right === rightContext(word, index));
    return rules.find(matches)?.successor ?? symbol;
  });
  return successors.join('');
}
// #endregion
