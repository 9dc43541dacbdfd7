import type { Letter, Module } from './grammar.ts';

/** Toward the root, or toward the tip. */
type Direction = -1 | 1;

export function isLetter(module: Module | undefined, { name, arity }: Letter): module is Module {
  return module?.name === name && module.values.length === arity;
}

/** Walks from `index` to the bracket that ends its branch in that direction. */
function endOfBranch(word: Module[], index: number, direction: Direction): number {
  for (let depth = 0; word[index]; index += direction) {
    if (word[index].name === '[') depth += direction;
    if (word[index].name === ']') depth -= direction;
    if (depth < 0) break;
  }
  return index;
}

/** One module nearer the root. It passes over sibling branches, and out of its own. */
function stepToRoot(word: Module[], index: number): number {
  for (;;) {
    const name = word[--index]?.name;
    if (name === ']') index = endOfBranch(word, index - 1, -1);
    else if (name !== '[') return index;
  }
}

/** One module nearer the tip. It passes over side branches, unless a bracket is `wanted`. */
function stepToTip(word: Module[], index: number, wanted: string): number {
  if (wanted === ']') return endOfBranch(word, index + 1, 1);
  while (word[++index]?.name === '[' && wanted !== '[') index = endOfBranch(word, index + 1, 1);
  return index;
}

/** The modules beside `index` that match a left (-1) or right (1) context, if they all do. */
export function findContext(
  word: Module[],
  index: number,
  direction: Direction,
  pattern: Letter[],
  ignore: string[],
): Module[] | undefined {
  const found: Module[] = [];
  for (let count = 0; count < pattern.length; count++) {
    const place = direction < 0 ? pattern.length - 1 - count : count;
    do
      index = direction < 0 ? stepToRoot(word, index) : stepToTip(word, index, pattern[place].name);
    while (ignore.includes(word[index]?.name));
    if (!isLetter(word[index], pattern[place])) return undefined;
    found[place] = word[index];
  }
  return found;
}
