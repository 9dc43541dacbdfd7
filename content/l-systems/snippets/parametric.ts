// Parametric rules, for a word that is kept as text.
interface Module {
  text: string;
  name: string;
  values: number[];
}

interface Rule {
  predecessor: string;
  condition?: (...values: number[]) => boolean;
  successor: (...values: number[]) => string;
}

// #region parametric
const r = 0.86;
const PARAMETRIC_RULES: Rule[] = [
  {
    predecessor: 'A',
    condition: (l) => l >= 0.12,
    successor: (l) => `B(${l}) [&(42)A(${l * 0.68})] /(137.5) &(14)A(${l * r})`,
  },
  { predecessor: 'A', successor: () => 'L /(137.5) L /(137.5) L /(137.5) L' },
  { predecessor: 'B', successor: (l) => `!(${(l * l) / 7})` + `F(${l / 3})`.repeat(3) },
];

// A module is any character but a space, then perhaps some numbers in parentheses.
export function modulesOf(word: string): Module[] {
  return [...word.matchAll(/(\S)(?:\((.*?)\))?/g)].map(([text, name, list]) => {
    return { text, name, values: list?.split(',').map(Number) ?? [] };
  });
}

export function rewriteModules(word: string): string {
  const successors = modulesOf(word).map(({ text, name, values }) => {
    const matches = ({ predecessor, condition }: Rule): boolean =>
      predecessor === name && (!condition || condition(...values));
    return PARAMETRIC_RULES.find(matches)?.successor(...values) ?? text;
  });
  return successors.join('');
}
// #endregion
