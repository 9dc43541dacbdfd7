import { CLOSES, OPENS, type Program } from './program.ts';

// Searching for a context can cross a whole branch, which on a deep plant makes a step quadratic.
// One pass with a stack finds the neighbours of every module instead. -1 means that there is none.

/** For each module, the one before it on the way to the root. */
export function findLeft(codes: Uint8Array, { bracket, ignored }: Program): Int32Array {
  const left = new Int32Array(codes.length);
  const forks: number[] = [];
  for (let index = 0, last = -1; index < codes.length; index++) {
    const code = codes[index];
    left[index] = last;
    if (bracket[code] === OPENS) forks.push(last);
    else if (bracket[code] === CLOSES) last = forks.pop() ?? -1;
    else if (!ignored[code]) last = index;
  }
  return left;
}

/** For each module, the first after it on the same branch that is one of the `wanted` letters. */
function findAhead(codes: Uint8Array, bracket: Int8Array, wanted: ArrayLike<number>): Int32Array {
  const ahead = new Int32Array(codes.length);
  const forks: number[] = [];
  for (let index = codes.length - 1, next = -1; index >= 0; index--) {
    const code = codes[index];
    ahead[index] = next;
    if (bracket[code] === CLOSES) {
      forks.push(next);
      next = -1;
    } else if (bracket[code] === OPENS) next = forks.pop() ?? -1;
    if (wanted[code]) next = index;
  }
  return ahead;
}

/** What lies ahead of each module: the next symbol, the next symbol or `[`, and the `]`. */
export function findRight(
  codes: Uint8Array,
  { bracket, ignored }: Program,
  kind: number,
): Int32Array {
  const wanted = bracket.map((own, code) => {
    if (kind === CLOSES) return +(own === CLOSES);
    return +(own ? own === kind : !ignored[code]);
  });
  return findAhead(codes, bracket, wanted);
}
