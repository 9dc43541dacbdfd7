import { seededRandom } from '../random.ts';
import { deriveByChance, suitsChance } from './chance.ts';
import { LimitError, LSystemError } from './errors.ts';
import { expand, isPredictable } from './expand.ts';
import { evaluate } from './expression.ts';
import type { Grammar } from './grammar.ts';
import { LIMITS, type Limits } from './limits.ts';
import { compileGrammar, nestingOf, type Program } from './program.ts';
import { type Run, step } from './step.ts';
import { isTabular, Table } from './table.ts';
import { codesOf, type Word } from './word.ts';

export interface Progress {
  generation: number;
  steps: number;
  modules: number;
}

export interface DeriveOptions {
  steps?: number;
  seed?: number;
  limits?: Partial<Limits>;
  /** Called as generations are finished, and always for the last. */
  onProgress?: (progress: Progress) => void;
}

/** Gives the same word as the plain rewriter with the same seed, fast and within limits. */
export function derive(grammar: Grammar, options: DeriveOptions = {}): Word {
  const { steps: asked = grammar.steps, seed = 1, onProgress } = options;
  if (!Number.isInteger(asked) || asked < 0) {
    throw new LSystemError(`The number of steps must be a whole number, 0 or more, not ${asked}.`);
  }
  const limits = { ...LIMITS, ...options.limits };
  // Too many steps are refused last, because an earlier generation may pass another limit.
  const steps = Math.min(asked, limits.steps);
  const program = compileGrammar(grammar, seededRandom(seed));
  const run: Run = {
    ...{ program, limits, generation: 0, work: 0 },
    finish(modules) {
      if (++run.generation < steps) onProgress?.({ generation: run.generation, steps, modules });
    },
  };
  const word = grow(firstWord(grammar, program), run, steps);
  if (asked > steps) throw new LimitError('steps', limits, steps);
  onProgress?.({ generation: steps, steps, modules: word.codes.length });
  return word;
}

/** Takes the quickest way that the grammar allows. */
function grow(word: Word, run: Run, steps: number): Word {
  const { program, limits } = run;
  let deepest = nestingOf(word.codes, program.bracket);
  if (deepest > limits.nesting) throw new LimitError('nesting', limits, -1);
  if (word.codes.length > limits.modules) throw new LimitError('modules', limits, -1);
  if (steps === 0) return word;
  if (isPredictable(program)) return { ...word, codes: expand(word.codes, program, steps, limits) };

  const deepening = program.productions
    .flat()
    .reduce((most, { codes }) => Math.max(most, nestingOf(codes, program.bracket)), 0);
  if (suitsChance(word.codes, program, steps) && deepest + deepening * steps <= limits.nesting) {
    return { ...word, codes: deriveByChance(word.codes, run, steps) };
  }
  const table = isTabular(program) ? new Table(program) : undefined;
  while (run.generation < steps) {
    word = table ? table.step(word, run) : step(word, run);
    // `deepest` is an upper bound, so the word is measured only when it may be too deep.
    deepest += deepening;
    if (deepest > limits.nesting) deepest = nestingOf(word.codes, program.bracket);
    if (deepest > limits.nesting) throw new LimitError('nesting', limits, run.generation);
    run.finish(word.codes.length);
  }
  return word;
}

function firstWord({ axiom }: Grammar, { alphabet, random }: Program): Word {
  const values: number[] = [];
  for (const module of axiom) {
    for (const formula of module.values) values.push(evaluate(formula, [], random));
  }
  if (!values.every(Number.isFinite)) {
    throw new LSystemError('A parameter in the axiom is not a finite number.');
  }
  return { alphabet, codes: codesOf(axiom, alphabet), values: new Float64Array(values) };
}
