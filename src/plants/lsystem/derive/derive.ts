import { Rng } from '../../core/random.ts';
import { LimitError, LSystemError } from '../errors.ts';
import { evaluate } from '../expression.ts';
import type { Grammar } from '../grammar.ts';
import { LIMITS, type Limits } from '../limits.ts';
import { codesOf, type Word } from '../word.ts';
import { deriveByChance, LONGEST_LEAP, suitsChance } from './chance.ts';
import { PRICE } from './cost.ts';
import { expand } from './expand.ts';
import { forecast, isPredictable } from './predict-length.ts';
import { compileGrammar, nestingOf } from './program.ts';
import { type Run, spend } from './run.ts';
import { Stepper } from './step.ts';
import { isTabular, Table } from './table.ts';

export interface Progress {
  generation: number;
  steps: number;
  modules: number;
}

export interface DeriveOptions {
  steps?: number;
  seed?: number;
  limits?: Partial<Pick<Limits, LimitError['limit']>>;
  /** Called as generations are finished, and always for the last. */
  onProgress?: (progress: Progress) => void;
}

/** Gives the same word as the plain rewriter with the same seed, fast and within limits. */
export function derive(grammar: Grammar, options: DeriveOptions = {}): Word {
  const { steps: asked = grammar.steps, seed = 1, onProgress } = options;
  if (!Number.isInteger(asked) || asked < 0) {
    throw new RangeError(`The number of steps must be a whole number, 0 or more, not ${asked}.`);
  }
  const limits = { ...LIMITS, ...options.limits };
  // Too many steps are refused last, because an earlier generation may pass another limit.
  const steps = Math.min(asked, limits.steps);
  const program = compileGrammar(grammar, new Rng(seed));
  const run: Run = {
    ...{ program, limits, seed, generation: 0, work: 0, tables: [] },
    finish(modules) {
      if (++run.generation < steps) onProgress?.({ generation: run.generation, steps, modules });
    },
  };
  const axiom = firstWord(grammar, run);
  const size = isPredictable(program) ? forecast(axiom.codes, program, steps, limits) : undefined;
  if (size !== undefined && asked > steps) throw new LimitError('steps', limits, steps);
  // What the forecast has let through must not be refused after all.
  if (size !== undefined) run.limits = { ...limits, work: Infinity };
  const word =
    size !== undefined && program.arity.every((count) => !count)
      ? { ...axiom, codes: expand(axiom.codes, program, steps, size) }
      : grow(axiom, run, steps);
  if (asked > steps) throw new LimitError('steps', limits, steps);
  onProgress?.({ generation: steps, steps, modules: word.codes.length });
  return word;
}

/** Goes generation by generation, in the quickest way that the grammar allows. */
function grow(word: Word, run: Run, steps: number): Word {
  const { program, limits } = run;
  let deepest = nestingOf(word.codes, program.bracket);
  const deepening = program.productions
    .flat()
    .reduce((most, { codes }) => Math.max(most, nestingOf(codes, program.bracket)), 0);
  const surelyShallow = deepening ? Math.floor((limits.nesting - deepest) / deepening) : steps;
  const leap = Math.min(steps, surelyShallow, LONGEST_LEAP);
  if (leap > 0 && suitsChance(word.codes, program)) {
    word = { ...word, codes: deriveByChance(word.codes, run, leap, leap < steps) };
    deepest += deepening * leap;
  }
  if (run.generation === steps) return word;
  const stepper = isTabular(program) ? new Table(program) : new Stepper(run, word);
  // Each word is written over the one before last, which saves fresh memory.
  let spare = { ...word, codes: new Uint8Array(0), values: new Float64Array(0) };
  while (run.generation < steps) {
    // `deepest` is an upper bound, so the word is measured only when it may be too deep.
    deepest += deepening;
    const goingOn = run.generation + 1 < steps && deepest <= limits.nesting;
    [word, spare] = [stepper.step(word, run, spare, goingOn), word];
    if (deepest > limits.nesting) {
      spend(run, word.codes.length * PRICE.pass);
      deepest = nestingOf(word.codes, program.bracket);
    }
    if (deepest > limits.nesting) throw new LimitError('nesting', limits, run.generation);
    run.finish(word.codes.length);
  }
  return word;
}

function firstWord({ axiom }: Grammar, { program, limits }: Run): Word {
  const { alphabet, rng, bracket } = program;
  const values: number[] = [];
  for (const module of axiom) {
    for (const formula of module.values) values.push(evaluate(formula, [], () => rng.next()));
  }
  if (!values.every(Number.isFinite)) {
    throw new LSystemError('A parameter in the axiom is not a finite number.');
  }
  const codes = codesOf(axiom, alphabet);
  if (nestingOf(codes, bracket) > limits.nesting) throw new LimitError('nesting', limits, -1);
  if (codes.length > limits.modules) throw new LimitError('modules', limits, -1);
  return { alphabet, codes, values: new Float64Array(values) };
}
