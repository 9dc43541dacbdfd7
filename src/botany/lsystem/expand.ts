import { LimitError } from './errors.ts';
import type { Limits } from './limits.ts';
import { nestingOf, type Program } from './program.ts';

// Without context, chance or parameters, a letter always grows into the same run of modules in a
// given number of steps. So each run is worked out once, and copied wherever it comes again.

export function isPredictable({ productions, arity }: Program): boolean {
  return (
    arity.every((count) => count === 0) &&
    productions.every(
      ([first]) => !first || !(first.inContext || first.condition || first.probability),
    )
  );
}

/** The length of the last generation, found by counting alone. Throws if any passes a limit. */
function forecast(axiom: Uint8Array, program: Program, steps: number, limits: Limits): number {
  const { productions, bracket } = program;
  let lengths = new Float64Array(productions.length).fill(1);
  let depths = new Float64Array(productions.length);
  let work = 0;
  const lengthOf = (codes: Uint8Array): number => {
    let sum = 0;
    for (let index = 0; index < codes.length; index++) sum += lengths[codes[index]];
    work += 4 * codes.length;
    return sum;
  };
  for (let step = 1; step <= steps; step++) {
    const [nextLengths, nextDepths] = [lengths.slice(), depths.slice()];
    productions.forEach(([production], code) => {
      if (!production) return;
      nextLengths[code] = lengthOf(production.codes);
      nextDepths[code] = nestingOf(production.codes, bracket, depths);
    });
    [lengths, depths] = [nextLengths, nextDepths];
    const nesting = nestingOf(axiom, bracket, depths);
    if (lengthOf(axiom) > limits.modules) throw new LimitError('modules', limits, step - 1);
    if (nesting > limits.nesting) throw new LimitError('nesting', limits, step - 1);
    if (work > limits.work) throw new LimitError('work', limits, step - 1);
  }
  return lengthOf(axiom);
}

/** Writes the last generation directly, depth first, without making those before it. */
export function expand(
  axiom: Uint8Array,
  program: Program,
  steps: number,
  limits: Limits,
): Uint8Array<ArrayBuffer> {
  const word = new Uint8Array(forecast(axiom, program, steps, limits));
  const successors = program.productions.map(([production]) => production?.codes);
  /** Where in `word` each pair of a letter and a generation was first written out. */
  const written = new Map<number, [start: number, end: number]>();
  // Our own stack: a slow grammar may take more steps than JavaScript's has room for.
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
