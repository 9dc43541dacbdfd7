import { LimitError } from '../errors.ts';
import type { Limits } from '../limits.ts';
import { nestingOf, type Program } from './program.ts';

/** Work that is foreseen never ends in a refusal, so four times as much of it is allowed. */
const DISCOUNT = 1 / 4;

/** Whether each letter always has the same successor, whatever its parameters. */
export function isPredictable({ productions }: Program): boolean {
  return productions.every(
    ([first]) => !first || !(first.inContext || first.hasCondition || first.probability),
  );
}

/**
 * The length of a predictable grammar's last generation, found by counting letters and writing
 * none. Throws if any generation passes a limit.
 */
export function forecast(
  axiom: Uint8Array,
  program: Program,
  steps: number,
  limits: Limits,
): number {
  const { productions, bracket, arity, cost } = program;
  // Parameters have to be worked out module by module. Without them, runs are only copied.
  const isStepwise = arity.some((count) => count > 0);
  let counts = new Float64Array(productions.length);
  for (const code of axiom) counts[code]++;
  /** How deep each letter has grown by now. */
  let depths = new Float64Array(productions.length);
  let [modules, work] = [axiom.length, 0];

  for (let step = 0; step < steps; step++) {
    const [nextCounts, nextDepths] = [new Float64Array(counts.length), depths.slice()];
    productions.forEach(([production], code) => {
      if (isStepwise) work += counts[code] * cost[code] * DISCOUNT;
      for (const child of production?.codes ?? [code]) nextCounts[child] += counts[code];
      if (!production) return;
      nextDepths[code] = nestingOf(production.codes, bracket, depths);
      work += 2 * production.codes.length;
    });
    [counts, depths] = [nextCounts, nextDepths];
    work += axiom.length;
    modules = counts.reduce((sum, count) => sum + count, 0);
    const parameters = counts.reduce((sum, count, code) => sum + count * arity[code], 0);
    const nesting = nestingOf(axiom, bracket, depths);
    if (modules > limits.modules) throw new LimitError('modules', limits, step);
    if (parameters > limits.parameters) throw new LimitError('parameters', limits, step);
    if (nesting > limits.nesting) throw new LimitError('nesting', limits, step);
    if (work > limits.work) throw new LimitError('work', limits, step);
  }
  return modules;
}
