import { LimitError } from './errors.ts';
import type { Matcher } from './matcher.ts';
import type { Run } from './run.ts';
import type { Word } from './word.ts';

export function costOf(codes: Uint8Array, cost: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < codes.length; index++) sum += cost[codes[index]];
  return sum;
}

/**
 * Chooses the next generation's rules without writing it, and refuses it if it is too large.
 * With `goingOn`, also refuses the generation after, if that would take too much work.
 * The last generation is as costly as all before it, so this halves the wait for a refusal.
 */
export function rehearse({ codes }: Word, matcher: Matcher, run: Run, goingOn: boolean): void {
  const { limits, generation } = run;
  const { productions, arity, cost } = run.program;
  let modules = 0;
  let parameters = 0;
  let { work } = run;
  for (let index = 0, offset = 0; index < codes.length; offset += arity[codes[index++]]) {
    const code = codes[index];
    const production = productions[code].length ? matcher.choose(index, offset) : undefined;
    modules += production ? production.codes.length : 1;
    parameters += production ? production.values.length : arity[code];
    work += production ? costOf(production.codes, cost) : cost[code];
    if (modules > limits.modules) throw new LimitError('modules', limits, generation);
    if (parameters > limits.parameters) throw new LimitError('parameters', limits, generation);
  }
  if (goingOn && work > limits.work) throw new LimitError('work', limits, generation + 1);
}
