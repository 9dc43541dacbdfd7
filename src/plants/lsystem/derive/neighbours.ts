import { PRICE } from './cost.ts';
import { CLOSES, OPENS, type Program } from './program.ts';
import { type Run, scratch, spend } from './run.ts';

// Searching for a context can cross a whole branch, which on a deep plant makes a step quadratic.
// One pass with a stack finds the neighbours of every module instead. -1 means that there is none.
// The stack is a typed array: a loop that may call `push` checks all its arrays again on each turn.

// The run's scratch tables. The right neighbours take the three around RIGHT, by kind of bracket.
const [LEFT, FIRST_VALUE, RIGHT, STACK] = [0, 1, 3, 5];

/** What a letter is to a search. */
const [SYMBOL, IGNORED, OPENING, CLOSING] = [0, 1, 2, 3];

function rolesOf({ bracket, passed }: Program): Int8Array {
  return bracket.map((kind, code) => {
    if (kind) return kind === OPENS ? OPENING : CLOSING;
    return passed[code] ? IGNORED : SYMBOL;
  });
}

/** For each module, the one before it on the way to the root. */
export function findLeft(codes: Uint8Array, run: Run): Int32Array {
  spend(run, codes.length * PRICE.pass);
  const length = codes.length | 0;
  const roles = rolesOf(run.program);
  const left = scratch(run, LEFT, length);
  const forks = scratch(run, STACK, length);
  for (let index = 0, depth = 0, last = -1; index < length; index++) {
    const role = roles[codes[index]];
    left[index] = last;
    if (role === SYMBOL) last = index;
    else if (role === OPENING) forks[depth++] = last;
    else if (role === CLOSING) last = depth ? forks[--depth] : -1;
  }
  return left;
}

/**
 * For each module, what lies ahead of it on the same branch: the next symbol if `kind` is 0,
 * the next symbol or `[` if it is OPENS, and the `]` if it is CLOSES.
 */
export function findRight(codes: Uint8Array, run: Run, kind: number): Int32Array {
  spend(run, codes.length * PRICE.pass);
  const [wantsOpening, wantsClosing] = [kind === OPENS, kind === CLOSES];
  const roles = rolesOf(run.program);
  const ahead = scratch(run, RIGHT + kind, codes.length);
  const forks = scratch(run, STACK, codes.length);
  for (let index = (codes.length - 1) | 0, depth = 0, next = -1; index >= 0; index--) {
    const role = roles[codes[index]];
    ahead[index] = next;
    if (role === SYMBOL) {
      if (!wantsClosing) next = index;
    } else if (role === CLOSING) {
      forks[depth++] = next;
      next = wantsClosing ? index : -1;
    } else if (role === OPENING) {
      next = depth ? forks[--depth] : -1;
      if (wantsOpening) next = index;
    }
  }
  return ahead;
}

/**
 * The code of each module's next symbol on the same branch, in a quarter of the memory that
 * `findRight` takes. Where there is no such symbol it gives `none`.
 */
export function findRightCodes(codes: Uint8Array, run: Run, none: number): Uint8Array {
  const roles = rolesOf(run.program);
  const { buffer } = scratch(run, RIGHT, Math.ceil(codes.length / 4));
  const ahead = new Uint8Array(buffer, 0, codes.length);
  const forks = scratch(run, STACK, codes.length);
  for (let index = (codes.length - 1) | 0, depth = 0, next = none; index >= 0; index--) {
    const code = codes[index];
    const role = roles[code];
    ahead[index] = next;
    if (role === SYMBOL) next = code;
    else if (role === OPENING) next = depth ? forks[--depth] : none;
    else if (role === CLOSING) {
      forks[depth++] = next;
      next = none;
    }
  }
  return ahead;
}

/** For each module, where its parameters start. */
export function findFirstValues(codes: Uint8Array, run: Run): Int32Array {
  spend(run, codes.length * PRICE.pass);
  const { arity } = run.program;
  const first = scratch(run, FIRST_VALUE, codes.length);
  for (let index = 0, offset = 0; index < codes.length; offset += arity[codes[index++]]) {
    first[index] = offset;
  }
  return first;
}
