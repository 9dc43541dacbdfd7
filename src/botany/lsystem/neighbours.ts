import { CLOSES, OPENS } from './program.ts';
import { type Run, scratch } from './run.ts';

// Searching for a context can cross a whole branch, which on a deep plant makes a step quadratic.
// One pass with a stack finds the neighbours of every module instead. -1 means that there is none.

// The run's scratch tables. The right neighbours take the three around RIGHT, by kind of bracket.
const [LEFT, FIRST_VALUE, RIGHT] = [0, 1, 3];

/** For each module, the one before it on the way to the root. */
export function findLeft(codes: Uint8Array, run: Run): Int32Array {
  const { bracket, ignored } = run.program;
  const left = scratch(run, LEFT, codes.length);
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

/**
 * For each module, what lies ahead of it on the same branch: the next symbol if `kind` is 0,
 * the next symbol or `[` if it is OPENS, and the `]` if it is CLOSES.
 */
export function findRight(codes: Uint8Array, run: Run, kind: number): Int32Array {
  const { bracket, ignored } = run.program;
  const wanted = bracket.map(
    (own, code) => +(own ? own === kind : kind !== CLOSES && !ignored[code]),
  );
  const ahead = scratch(run, RIGHT + kind, codes.length);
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

/** For each module, where its parameters start. */
export function findFirstValues(codes: Uint8Array, run: Run): Int32Array {
  const { arity } = run.program;
  const first = scratch(run, FIRST_VALUE, codes.length);
  for (let index = 0, offset = 0; index < codes.length; offset += arity[codes[index++]]) {
    first[index] = offset;
  }
  return first;
}
