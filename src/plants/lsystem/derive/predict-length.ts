import { LimitError } from '../errors.ts';
import type { GrammarLimits } from '../limits.ts';
import { type CompiledGrammar, nestingOf } from './compile.ts';

/** Predicted work is refused before it starts, so no wait is wasted and the limit can be higher. */
const PREDICTED_WORK_FACTOR = 4;

/** Whether each letter always has the same successor, whatever its parameters. */
export function isPredictable({ firstRule }: CompiledGrammar): boolean {
  return !firstRule.some((rule) => rule && (rule.hasContext || rule.condition || rule.totalWeight));
}

/**
 * The length of a predictable grammar's last generation, found by counting letters and writing
 * none. Throws if any generation passes a limit.
 */
export function predictLength(
  axiom: Uint8Array,
  { firstRule, bracket, arity }: CompiledGrammar,
  steps: number,
  limits: GrammarLimits,
): number {
  const successors = firstRule.map((rule) => rule?.successors[0]);
  // With parameters, Stepper visits every module. Without, expand visits each successor once a step.
  const isParametric = arity.some(Boolean);
  const expandWork = successors.reduce((sum, one) => sum + (one?.size ?? 0), axiom.length);
  const maxWork = limits.work * (isParametric ? PREDICTED_WORK_FACTOR : 1);

  let counts = new Float64Array(successors.length);
  for (const code of axiom) counts[code]++;
  /** How deep each letter has grown by now. */
  let depths = new Float64Array(successors.length);
  let [modules, work] = [axiom.length, 0];

  for (let step = 0; step < steps; step++) {
    const [nextCounts, nextDepths] = [new Float64Array(counts.length), depths.slice()];
    work += isParametric ? modules : expandWork;
    successors.forEach((successor, code) => {
      for (const child of successor?.codes ?? [code]) nextCounts[child] += counts[code];
      if (!successor) return;
      nextDepths[code] = nestingOf(successor.codes, bracket, depths);
      work += counts[code] * successor.values.instructions.length;
    });
    [counts, depths] = [nextCounts, nextDepths];
    modules = counts.reduce((sum, count) => sum + count, 0);
    const parameters = counts.reduce((sum, count, code) => sum + count * arity[code], 0);
    const nesting = nestingOf(axiom, bracket, depths);
    if (modules > limits.modules) throw new LimitError('modules', limits, step);
    if (parameters > limits.parameters) throw new LimitError('parameters', limits, step);
    if (nesting > limits.nesting) throw new LimitError('nesting', limits, step);
    if (work > maxWork) throw new LimitError('work', limits, step);
  }
  return modules;
}
