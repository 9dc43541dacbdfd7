import type { Letter } from './grammar.ts';
import type { Module } from './word.ts';

export function isLetter(module: Module | undefined, { name, arity }: Letter): module is Module {
  return module?.name === name && module.values.length === arity;
}

/** Walks from `index` to the bracket that ends its branch in that direction. */
function endOfBranch(word: Module[], index: number, direction: 1 | -1): number {
  for (let depth = 0; word[index]; index += direction) {
    if (word[index].name === '[') depth += direction;
    if (word[index].name === ']') depth -= direction;
    if (depth < 0) break;
  }
  return index;
}

/** The modules that match `pattern` on the way to the root, passing over sibling branches. */
export function leftContext(
  word: Module[],
  index: number,
  pattern: Letter[],
  ignore: string[],
): Module[] | undefined {
  const found: Module[] = [];
  while (found.length < pattern.length) {
    const module = word[--index];
    if (module?.name === ']') index = endOfBranch(word, index - 1, -1);
    else if (module?.name === '[' || ignore.includes(module?.name)) continue;
    else if (isLetter(module, pattern[pattern.length - 1 - found.length])) found.unshift(module);
    else return undefined;
  }
  return found;
}

/** The modules that match `pattern` on the way to the tip. It enters a branch only if asked to. */
export function rightContext(
  word: Module[],
  index: number,
  pattern: Letter[],
  ignore: string[],
): Module[] | undefined {
  const found: Module[] = [];
  while (found.length < pattern.length) {
    const wanted = pattern[found.length];
    index = wanted.name === ']' ? endOfBranch(word, index + 1, 1) : index + 1;
    const module = word[index];
    if (module?.name === '[' && wanted.name !== '[') index = endOfBranch(word, index + 1, 1);
    else if (ignore.includes(module?.name)) continue;
    else if (isLetter(module, wanted)) found.push(module);
    else return undefined;
  }
  return found;
}
