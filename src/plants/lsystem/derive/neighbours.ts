import { CLOSES, type CompiledGrammar, OPENS } from './compile.ts';
import { type Derivation, HEADROOM } from './derivation.ts';

// Searching for a context can cross a whole branch, which on a deep plant makes a step quadratic.
// One pass with a stack finds the neighbours of every module instead. -1 means that there is none.
// The stack is a typed array: a loop that may call `push` checks all its arrays again on each turn.

// Indices into `scratch`. The right neighbours take the three around RIGHT, by kind of bracket.
const [LEFT, VALUE_OFFSETS, RIGHT, STACK] = [0, 1, 3, 5];

/** A table with at least `length` entries, and whatever was last left in them. */
function scratchTable({ scratch, limits }: Derivation, which: number, length: number): Int32Array {
  if (scratch[which]?.length >= length) return scratch[which];
  return (scratch[which] = new Int32Array(Math.min(limits.modules, length * HEADROOM)));
}

/** What a letter is to a search. */
const [SYMBOL, IGNORED, OPENING, CLOSING] = [0, 1, 2, 3];

function rolesOf({ bracket, skipped }: CompiledGrammar): Int8Array {
  return bracket.map((kind, code) => {
    if (kind) return kind === OPENS ? OPENING : CLOSING;
    return skipped[code] ? IGNORED : SYMBOL;
  });
}

/** For each module, the one before it on the way to the root. */
export function findLeft(codes: Uint8Array, derivation: Derivation): Int32Array {
  const length = codes.length | 0;
  const roles = rolesOf(derivation.grammar);
  const left = scratchTable(derivation, LEFT, length);
  const stack = scratchTable(derivation, STACK, length);
  for (let index = 0, depth = 0, last = -1; index < length; index++) {
    const role = roles[codes[index]];
    left[index] = last;
    if (role === SYMBOL) last = index;
    else if (role === OPENING) stack[depth++] = last;
    else if (role === CLOSING) last = depth ? stack[--depth] : -1;
  }
  return left;
}

/**
 * For each module, what lies ahead of it on the same branch: the next symbol if `kind` is 0,
 * the next symbol or `[` if it is OPENS, and the `]` if it is CLOSES.
 */
export function findRight(codes: Uint8Array, derivation: Derivation, kind: number): Int32Array {
  const [wantsOpening, wantsClosing] = [kind === OPENS, kind === CLOSES];
  const roles = rolesOf(derivation.grammar);
  const ahead = scratchTable(derivation, RIGHT + kind, codes.length);
  const stack = scratchTable(derivation, STACK, codes.length);
  for (let index = (codes.length - 1) | 0, depth = 0, next = -1; index >= 0; index--) {
    const role = roles[codes[index]];
    ahead[index] = next;
    if (role === SYMBOL) {
      if (!wantsClosing) next = index;
    } else if (role === CLOSING) {
      stack[depth++] = next;
      next = wantsClosing ? index : -1;
    } else if (role === OPENING) {
      next = depth ? stack[--depth] : -1;
      if (wantsOpening) next = index;
    }
  }
  return ahead;
}

/** For each module, where its parameters start. */
export function findValueOffsets(codes: Uint8Array, derivation: Derivation): Int32Array {
  const { arity } = derivation.grammar;
  const offsets = scratchTable(derivation, VALUE_OFFSETS, codes.length);
  for (let index = 0, offset = 0; index < codes.length; offset += arity[codes[index++]]) {
    offsets[index] = offset;
  }
  return offsets;
}
