import type { Word } from '../word.ts';
import { type Clauses, listClauses } from './clauses.ts';
import { costOf, PRICE } from './cost.ts';
import { Matcher } from './matcher.ts';
import { rehearse } from './rehearse.ts';
import { type Run, spend } from './run.ts';
import { WordWriter } from './word-writer.ts';

/** Any mix of context, chance and parameters: each generation from the last, in a single pass. */
export class Stepper {
  private readonly clauses: Clauses;
  /** By code: the arity of a letter that has no rules, or -1. */
  private readonly inertArity: Int32Array;
  /** The work of the next step, kept up to date as modules are replaced. */
  private work: number;

  constructor(run: Run, { codes }: Word) {
    const { productions, arity, cost, rng } = run.program;
    this.clauses = listClauses(run.program, { rng, strain: (kind) => spend(run, PRICE[kind]) });
    this.inertArity = arity.map((count, code) => (productions[code].length ? -1 : count));
    this.work = costOf(codes, cost);
  }

  /** `spare` is the word before last, and `goingOn` says that another step is sure to follow. */
  step(word: Word, run: Run, spare: Word, goingOn: boolean): Word {
    const { program, limits } = run;
    const { codes, values } = word;
    spend(run, this.work);
    const matcher = new Matcher(run, word, this.clauses.registers);

    const growth = codes.length / (spare.codes.length || Infinity);
    const looksDoomed =
      growth * codes.length > limits.modules ||
      growth * values.length > limits.parameters ||
      (goingOn && run.work + growth * this.work > limits.work);
    // A rehearsal would use up the throws of the rng, and could not foresee surcharges.
    if (looksDoomed && !program.choosesByChance && !this.clauses.mayStrain) {
      rehearse(word, this.clauses, matcher, run, goingOn);
    }
    const writer = new WordWriter(word, spare, run, growth, this.clauses.registers);
    this.work += this.replace(codes, matcher, writer);
    return writer.finish();
  }

  /** Returns the change in work. What stays as it was is left for the writer to copy in runs. */
  private replace(codes: Uint8Array, matcher: Matcher, writer: WordWriter): number {
    const { inertArity } = this;
    const { first } = this.clauses;
    const length = codes.length | 0;
    let addedWork = 0;
    for (let index = 0, offset = 0; index < length; index++) {
      let clause = first[codes[index]];
      if (clause === undefined) {
        // A loop of its own, with no calls in it, is three times as quick.
        for (let arity; index < length && (arity = inertArity[codes[index]]) >= 0; index++) {
          offset += arity;
        }
        clause = index < length ? first[codes[index]] : undefined;
        if (clause === undefined) break;
      }
      const outcome = clause.certain ?? matcher.choose(clause, index, offset);
      if (outcome !== undefined && !outcome.keeps) {
        writer.replace(index, offset, clause.arity, outcome);
        addedWork += outcome.addedWork;
      }
      offset += clause.arity;
    }
    return addedWork;
  }
}
