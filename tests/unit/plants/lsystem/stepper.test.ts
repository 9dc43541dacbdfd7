// Stepper against the plain rewriter, in cases that small random grammars seldom reach.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../../src/plants/core/random.ts';
import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { OPERATIONS } from '../../../../src/plants/lsystem/expression.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';
import { generations } from '../../../../src/plants/lsystem/rewrite.ts';
import { wordToString } from '../../../../src/plants/lsystem/word.ts';

function expectPlainResult(lines, steps, seed = 1) {
  const grammar = parseGrammar(lines.join('\n'));
  const expected = generations(grammar, steps, seed)[steps];
  const word = derive(grammar, { steps, seed });
  expect(wordToString(word)).toBe(wordToString(expected));
  expect([...word.values]).toEqual(expected.flatMap(({ values }) => values));
}

/** A word of these letters, in which about `branching` of the symbols open a branch. */
function randomWord(letters, length, branching, seed) {
  const random = seededRandom(seed);
  let [word, depth] = ['', 0];
  while (word.length < length) {
    const sample = random();
    const change = sample < branching ? 1 : depth && sample < 2.2 * branching ? -1 : 0;
    depth += change;
    word += change ? '] ['[change + 1] : letters[Math.floor(random() * letters.length)];
  }
  return word + ']'.repeat(depth);
}

const pick = fc.constantFrom;

test.each([
  ['left', pick('')],
  ['left and right', pick('', '> A', '> B', '> +')],
])('a long branching word is rewritten with %s contexts', (_, right) => {
  const successor = pick('', 'A', 'B', 'BA', 'A[+B]', '[[A]B]+BA', 'AB'.repeat(9));
  const rule = fc.tuple(pick('A <', 'B <', '+ <'), pick(...'AB+'), right, pick('->'), successor);
  const property = fc.property(
    fc.array(rule, { minLength: 2, maxLength: 5 }),
    pick('', '#ignore +'),
    pick(0, 0.1, 0.3),
    fc.nat(),
    (rules, ignore, branching, seed) => {
      const axiom = randomWord('AAB+', 150, branching, seed).repeat(15);
      expectPlainResult([`axiom: ${axiom}`, ignore, ...rules.map((rule) => rule.join(' '))], 2);
    },
  );
  fc.assert(property, { numRuns: 25 });
});

test('a word may be exactly as long as the limit, and no longer', () => {
  const grammar = parseGrammar(`axiom: ${'AB'.repeat(1500)}\nA < B -> BC`);
  const { codes } = derive(grammar, { steps: 2, limits: { modules: 6000 } });
  expect(codes).toHaveLength(6000);
  expect(() => derive(grammar, { steps: 2, limits: { modules: 5999 } })).toThrow(
    'Generation 1 is the last that fits',
  );
});

test('successors with very unequal probabilities are sampled', () => {
  const probabilities = [0.001, 0.002, 0.25, 0.0005, 0.7465];
  const rules = probabilities.map((weight, rule) => `F -> F${'ABCDE'[rule]} (${weight})`);
  expectPlainResult([`axiom: ${'F'.repeat(200)}G`, 'G -> GF', ...rules], 12);
});

test('one random sequence runs through hundreds of generations', () => {
  expectPlainResult(['axiom: AA', 'A -> A (0.9)', 'A -> BA (0.1)'], 520);
});

test('long runs that stay as they were keep their parameters', () => {
  const still = 'F(1)G(2,3)+'.repeat(40);
  expectPlainResult([`axiom: ${still}A(1)${still}A(2)`, 'A(x) : x < 4 -> F(x)A(x+1)'], 4);
});

test('a rule that only reorders or borrows parameters is still applied', () => {
  expectPlainResult(
    ['axiom: A(1,2)B(3)B(4)', 'A(x,y) -> A(y,x)', 'A(x,y) < B(z) -> B(x)', 'B(z) -> B(z)'],
    3,
  );
});

test('alternatives in context each keep their own parameters', () => {
  const rules = ['A(x) < B(y) -> B(x-y) (0.5)', 'B(y) > C(z) -> B(y*z) (0.5)'];
  expectPlainResult([`axiom: ${'A(2)B(3)C(5)'.repeat(20)}`, ...rules], 2);
});

test('alternatives whose conditions differ only in an infinity are each tested', () => {
  const grammar = parseGrammar(
    `axiom: ${'A(1)'.repeat(20)}\nA(x) : x < 7 -> B (0.5)\nA(x) : x < 7 -> C (0.5)`,
  );
  grammar.rules[0].condition.operands[1] = Infinity;
  grammar.rules[1].condition.operands[1] = -Infinity;
  expect(wordToString(derive(grammar, { steps: 1 }))).toBe('B'.repeat(20));
});

test.each([...OPERATIONS])('%s gives the same value in both rewriters', (name, apply) => {
  const numbers = [-2.5, -0.7, 0, 0.25, 0.5, 3, 1e20];
  const axiom = numbers
    .flatMap((x) => numbers.map((y) => [x, y]))
    .filter(([x, y]) => Number.isFinite(apply(x, y)))
    .map((pair) => `A(${pair})`);
  const grammar = parseGrammar(`axiom: ${axiom.join('')}\nA(x,y) -> B(x+y)`);
  grammar.rules[0].successor[0].values[0].name = name;
  const expected = generations(grammar, 1)[1].flatMap(({ values }) => values);
  expect([...derive(grammar, { steps: 1 }).values]).toEqual(expected);
});
