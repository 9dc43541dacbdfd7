import type { CompiledGrammar } from './compile.ts';

// Without context, chance or parameters, a letter always grows into the same run of modules in a
// given number of steps. So each run is worked out once, and copied wherever it comes again.

/** Writes the last generation, of `size` modules, depth first, without making those before it. */
export function expand(
  axiom: Uint8Array,
  { firstRule }: CompiledGrammar,
  steps: number,
  size: number,
): Uint8Array<ArrayBuffer> {
  const word = new Uint8Array(size);
  const successors = firstRule.map((rule) => rule?.successors[0].codes);
  /** Where in `word` each pair of a letter and a generation was first written out. */
  const written = new Map<number, [start: number, end: number]>();
  // An explicit stack: recursion would overflow on a derivation of thousands of steps.
  const stack = [{ codes: axiom, next: 0, key: -1, start: 0 }];
  let length = 0;

  while (stack.length) {
    const top = stack[stack.length - 1];
    if (top.next === top.codes.length) {
      written.set(top.key, [top.start, length]);
      stack.pop();
      continue;
    }
    const code = top.codes[top.next++];
    const codes = successors[code];
    if (!codes || stack.length > steps) {
      word[length++] = code;
      continue;
    }
    const key = stack.length * successors.length + code;
    const run = written.get(key);
    if (run) {
      word.copyWithin(length, run[0], run[1]);
      length += run[1] - run[0];
    } else stack.push({ codes, next: 0, key, start: length });
  }
  return word;
}
