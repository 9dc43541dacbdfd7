import { hasContext, patternOf } from '../grammar.ts';
import { codeOf } from '../word.ts';
import { Assembler, type Host, type Routine } from './bytecode.ts';
import { groupByTest, type Production, type Program } from './program.ts';
import { type Outcome, outcomeOf } from './successor.ts';

/** One symbol of a context. */
interface Neighbour {
  code: number;
  arity: number;
  /** The register of its first parameter. */
  register: number;
  /** Places from the module, if nothing stands between them: negative on the left. */
  distance: number;
}

/** A rule, or several in a row that differ only in successor and probability: one test for all. */
export interface Clause {
  inContext: boolean;
  /** The left context and then the right, each running outward from the module. */
  context: Neighbour[];
  /** No symbol of the context is a bracket or ignored, so each matches where it stands. */
  isPlain: boolean;
  /** How many parameters the module has, and the register of the first. */
  arity: number;
  register: number;
  /** How many it has together with its context. */
  parameters: number;
  condition: Routine | undefined;
  outcomes: Outcome[];
  /** The outcome, if there is nothing to test, draw or bind. */
  certain: Outcome | undefined;
  /** The sum of the outcomes' probabilities: zero without chance. */
  total: number;
  /** Whether a later clause could draw lots together with this one. */
  hasRivals: boolean;
  next: Clause | undefined;
}

export interface Clauses {
  /** By code: the letter's first clause. */
  first: (Clause | undefined)[];
  registers: Float64Array;
  /** Whether the work of some formula depends on the numbers that it is given. */
  mayStrain: boolean;
}

export function listClauses(program: Program, host: Host): Clauses {
  const parameters = program.productions
    .flat()
    .map(({ rule }) => patternOf(rule).reduce((sum, { arity }) => sum + arity, 0))
    .reduce((most, count) => Math.max(most, count), 1);
  const assembler = new Assembler(parameters, host);
  const first = program.productions.map((productions) =>
    groupByTest(productions).reduceRight<Clause | undefined>(
      (next, group) => clauseOf(group, next, program, assembler),
      undefined,
    ),
  );
  return { first, registers: assembler.registers(), mayStrain: assembler.mayStrain };
}

function clauseOf(
  group: Production[],
  next: Clause | undefined,
  program: Program,
  assembler: Assembler,
): Clause {
  const [{ rule }] = group;
  let register = 0;
  const pattern = patternOf(rule).map(({ name, arity }, place): Neighbour => {
    const code = codeOf(program.alphabet, name, arity);
    const distance = place - rule.left.length;
    return { code, arity, register: (register += arity) - arity, distance };
  });
  const own = pattern[rule.left.length];
  const context = [
    ...pattern.slice(0, rule.left.length).reverse(),
    ...pattern.slice(rule.left.length + 1),
  ];
  const outcomes = group.map((production) => outcomeOf(production, own, program.cost, assembler));
  const total = group.reduce((sum, { probability }) => sum + probability, 0);
  const isCertain = !(context.length || own.arity || total) && rule.condition === undefined;
  return {
    inContext: hasContext(rule),
    context,
    isPlain: context.every(({ code }) => !program.passed[code]),
    arity: own.arity,
    register: own.register,
    parameters: register,
    condition: rule.condition === undefined ? undefined : assembler.assemble([rule.condition]),
    outcomes,
    certain: isCertain ? outcomes[0] : undefined,
    total,
    hasRivals: Boolean(next && (next.total || next.hasRivals)),
    next,
  };
}
