import { type Expression, isRandom } from '../expression.ts';
import { patternOf } from '../grammar.ts';
import type { Production } from './program.ts';

// The limit on work is there to cut a wait short, so each thing counts for as long as it takes,
// with the copying of one module as the unit. A clock would not do: whether a generation fits must
// not depend on the machine. `npm run bench -- refusal` shows whether the prices are still true.

export const PRICE = {
  /** Copying a module that has no rules, and each of its parameters. */
  copy: 1,
  copiedValue: 0.25,
  /** Taking up a module that has rules, and each test that it is put to. */
  visit: 4,
  test: 3,
  /** Breaking off a run of copying to do so. */
  interruption: 4,
  /** Setting to work on a condition. */
  condition: 2,
  /** A random condition, whose outcome the processor keeps guessing wrong. */
  surprise: 8,
  /** Reading a parameter for a test, and writing a new one. */
  read: 0.5,
  write: 1.5,
  /** One symbol of context: right beside the module, or perhaps beyond a branch. */
  nextDoor: 1,
  search: 3,
  /** A sum in a formula, or anything as quick. */
  operation: 1.5,
  /** Each test that leads to a drawing of lots, and each lot. */
  draw: 4,
  lot: 0.25,
  /** A module, in any further pass over the word. */
  pass: 1,
  /** A module that a table rewrites by itself, not as part of a known block. */
  lookUp: 3,
  /** A known block that a bracket cuts short. */
  cutShort: 4,
  /** A bud in a leap: its draw, its listing if buds are of several letters, and writing it out. */
  bud: 2,
  listed: 1,
  leapt: 12,
  /** The surcharge for the sine of a huge angle, and for the remainder of a huge quotient. */
  angle: 50,
  quotient: 400,
};

/** Operators and functions that take longer than a sum. */
const DEARER: Record<string, number> = {
  ...{ '/': 2, sqrt: 2, round: 2, random: 5, '%': 10, '^': 12, pow: 12, exp: 8, log: 8 },
  ...{ sin: 8, cos: 8, tan: 12, asin: 10, acos: 10, atan: 8, atan2: 12 },
};

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function priceOfFormula(formula: Expression): number {
  if (typeof formula === 'number' || formula.kind === 'parameter') return 0;
  if (formula.kind === 'random') return DEARER.random;
  return (DEARER[formula.name] ?? PRICE.operation) + sum(formula.operands.map(priceOfFormula));
}

function priceOfCondition(condition: Expression): number {
  return PRICE.condition + priceOfFormula(condition) + (isRandom(condition) ? PRICE.surprise : 0);
}

function priceOfTest({ rule, left, right }: Production, mustSearch: boolean): number {
  return (
    PRICE.test +
    (left.length + right.length) * (mustSearch ? PRICE.search : PRICE.nextDoor) +
    sum(patternOf(rule).map(({ arity }) => arity)) * PRICE.read +
    (rule.condition === undefined ? 0 : priceOfCondition(rule.condition))
  );
}

/** The successor's modules are left out: they are paid for in the next generation. */
function priceOfSuccessor({ rule }: Production): number {
  const formulas = rule.successor.flatMap(({ values }) => values);
  return sum(formulas.map((formula) => PRICE.write + priceOfFormula(formula)));
}

/**
 * By letter, the most work that one module can be: every test, and then the dearest successor.
 * `rules` has each letter's productions, in groups that share a test.
 */
export function priceLetters(
  rules: Production[][][],
  arity: Int32Array,
  passed: Uint8Array,
): Float64Array {
  const mustSearch = passed.includes(1);
  const visit = PRICE.visit + (rules.every(({ length }) => length) ? 0 : PRICE.interruption);
  return Float64Array.from(rules, (groups, code) => {
    if (!groups.length) return PRICE.copy + arity[code] * PRICE.copiedValue;
    const productions = groups.flat();
    return (
      visit +
      sum(groups.map(([first]) => priceOfTest(first, mustSearch))) +
      sum(groups.map((lots) => (lots[0].probability ? PRICE.draw + lots.length * PRICE.lot : 0))) +
      productions.reduce((most, one) => Math.max(most, priceOfSuccessor(one)), 0)
    );
  });
}

/** The work of rewriting these modules once, given the cost of each letter. */
export function costOf(codes: Uint8Array, cost: Float64Array): number {
  let total = 0;
  for (let index = 0; index < codes.length; index++) total += cost[codes[index]];
  return total;
}
