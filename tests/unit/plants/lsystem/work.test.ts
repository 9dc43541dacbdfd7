// How work is counted. How long it takes is for `npm run bench -- refusal`.
import { expect, test } from 'vitest';
import { PRICE } from '../../../../src/plants/lsystem/derive/cost.ts';
import { derive, LimitError, LIMITS, parseGrammar } from '../../../../src/plants/lsystem/index.ts';

function refusalOf(text, limits, steps = 9999) {
  try {
    derive(parseGrammar(`axiom: ${text}`), { steps, limits });
  } catch (error) {
    if (error instanceof LimitError) return { limit: error.limit, fits: error.fits };
    throw error;
  }
  return undefined;
}

/** The least limit on work under which the grammar can be taken this far. */
function workOf(text, steps = 1) {
  let [refused, enough] = [0, 2 ** 24];
  while (enough - refused > 0.25) {
    const work = (refused + enough) / 2;
    if (refusalOf(text, { work }, steps)) refused = work;
    else enough = work;
  }
  return enough;
}

test('work is counted exactly from one generation to the next', () => {
  // Generations 0 to 3 have 15 of F and 11 of + in all. An F costs 4 to take up, 4 to break off
  // copying, 3 for its test, 0.5 to read x, 2 + 1.5 for the condition and 2 × 1.5 to write.
  expect(workOf('F(1)\nF(x) : x > 0 -> F(x)+F(x)', 4)).toBe(15 * 18 + 11);
});

const withFormula = (x, formula) => workOf(`A(${x})\nA(x) : x != 0 -> A(${formula})`);

test.each(['x%3', 'x^3', 'sin(x)', 'log(x)', 'atan2(x,2)'])(
  '%s costs more than three sums',
  (formula) => {
    expect(withFormula(1, formula)).toBeGreaterThan(withFormula(1, 'x+x+x+x'));
  },
);

test.each([
  ['sin(x)', PRICE.angle],
  ['cos(x)', PRICE.angle],
  ['tan(x)', PRICE.angle],
  ['x%7', PRICE.quotient],
])('%s costs more when x is huge', (formula, surcharge) => {
  expect(withFormula(-1e200, formula) - withFormula(1e6, formula)).toBe(surcharge);
});

test('a random condition pays for being impossible to predict', () => {
  const rule = (condition, value) => workOf(`A(1)\nA(x) : ${condition} < 2 -> A(${value})`);
  expect(rule('random()', 'x') - rule('x', 'random()')).toBe(8);
});

test('a module that is only copied pays for its parameters', () => {
  const beside = (module) => workOf(`A(1)${module}\nA(x) : x > 0 -> A(x)`);
  expect(beside('B(1,2,3,4)') - beside('B')).toBe(4 * PRICE.copiedValue);
});

test('rules that draw lots after one test pay for that test once', () => {
  const lots = (count) => workOf(`A(1)\n${'A(x) : sin(x) > 0 -> A(x^2) (0.1)\n'.repeat(count)}`);
  expect(lots(6) - lots(2)).toBe(4 * PRICE.lot);
});

test('rival rules with different tests each pay for a draw', () => {
  const rivals = (odds) =>
    workOf(`A(1)\nA(x) : x < 5 -> A(x) ${odds}\nA(x) : x > 2 -> A(0) ${odds}`);
  expect(rivals('(0.5)') - rivals('')).toBe(2 * (PRICE.draw + PRICE.lot));
});

test('a search across branches pays for each pass over the word', () => {
  const rule = 'A(x) < B(y) > C -> B(x)';
  // The left neighbours, the right ones, and where each module's parameters are.
  expect(workOf(`A(1)[]B(2)[]C\n${rule}`) - workOf(`[]A(1)B(2)C[]\n${rule}`)).toBe(
    3 * 7 * PRICE.pass,
  );
});

test('a table is cheap on a word that repeats itself, unless brackets cut its blocks short', () => {
  const perModule = (word) => workOf(`AB${word}\nA < B -> A`) / word.length;
  expect(perModule('C'.repeat(1000))).toBeCloseTo(1 + PRICE.lookUp, 1);
  expect(perModule('C'.repeat(8000))).toBeCloseTo(1, 1);
  expect(perModule('['.repeat(4000) + ']'.repeat(4000))).toBeCloseTo(1 + PRICE.cutShort, 1);
});

test('a leap is refused at its end if writing it out would pass the limit', () => {
  const text = `${'F'.repeat(50)}\nF -> F (0.5)\nF -> F (0.5)`;
  const limits = { work: 2 * workOf(text, 500) };
  expect(refusalOf(text, limits)).toEqual({ limit: 'work', fits: 500 });
});

test('work that counting foresees is charged at a quarter', () => {
  const text = `${'A(1)'.repeat(100)}\nA(x) -> A(x+1)`;
  // Visit, test, read, write and sum. The forecast itself reads the axiom and the successor.
  expect(workOf(text)).toBe((100 * 10.5) / 4 + 100 + 2);
});

test.each([
  ['a surcharge', 'A(1e15)\nA(x) : x > 0 -> A(x*3)F(x%2)A(x)', {}],
  ['a surcharge that counting cannot foresee', 'A(1e15)\nA(x) -> A(x*3)F(x%2)A(x)', {}],
  ['searches', 'A(1)A(2)\nA(y) < A(x) > [A(z)] -> A(y)[A(z)]\nA(x) -> A(x)[A(1)]A(x)', {}],
  ['a table', `${'AB'.repeat(500)}\nA < B -> B[A]AB`, {}],
  ['a leap', 'FFF\nF -> F (0.999)\nF -> FF (0.001)', {}],
  ['a word at the limit of nesting', '[[B]]A\nA -> FFFA\nB < F -> [[F]]', { nesting: 2 }],
])('with %s, the generation that is named fits and the next does not', (_, text, others) => {
  for (let work = 500; work < 200_000; work *= 1.3) {
    const limits = { ...others, work };
    const { fits } = refusalOf(text, limits);
    expect(refusalOf(text, limits, fits)).toBeUndefined();
    expect(refusalOf(text, limits, fits + 1)?.fits).toBe(fits);
  }
});

test.each([
  'F\nF -> F[+F]F[-F]F (0.33)\nF -> F[+F]F (0.33)\nF -> F[-F]F (0.34)',
  'FFF\nF < F > F -> F[+F]F (0.5)\nF < F > F -> FF (0.5)',
  'A(1)\nA(x) -> F(x)[+(30)A(x*0.7)]A(x*0.9) (0.5)\nA(x) -> F(x)[-(30)A(x*0.7)]A(x*0.9) (0.5)',
  'A(1,10)\nA(l,w) : l > 0 -> !(w)F(l)[&(45)A(l*0.6,w*0.707)]/(137.5)A(l*0.9,w*0.707)',
  'A(0)\nA(d) : d > 0 -> A(d-1)\nA(d) : d == 0 -> F(1)[+A(1)][-A(1)]F(1)A(0)\nF(a) -> F(a*1.23)',
])('the tree %j runs out of modules before work', (text) => {
  // Both limits are cut by the same factor, which keeps the test quick.
  const limits = { modules: LIMITS.modules / 64, work: LIMITS.work / 64 };
  const unhurried = refusalOf(text, { ...limits, work: Infinity });
  expect(unhurried.limit).toBe('modules');
  expect(refusalOf(text, limits).fits).toBe(unhurried.fits);
});
