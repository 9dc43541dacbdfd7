// How work is counted. How long it takes is for `npm run bench -- refusal`.
import { expect, test } from 'vitest';
import { derive } from '../../../../src/plants/lsystem/derive/derive.ts';
import { LimitError } from '../../../../src/plants/lsystem/errors.ts';
import { GRAMMAR_LIMITS } from '../../../../src/plants/lsystem/limits.ts';
import { parseGrammar } from '../../../../src/plants/lsystem/parse/parse.ts';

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
  while (enough - refused > 1) {
    const work = (refused + enough) / 2;
    if (refusalOf(text, { work }, steps)) refused = work;
    else enough = work;
  }
  return enough;
}

test.each([
  // Generations 0 to 3 have 1 + 3 + 7 + 15 modules.
  ['a module counts one, whether rewritten or copied', 'F\nF < F -> F+F\nF -> F+F', 4, 26],
  ['parameters that are only copied add nothing', 'A(1)B(1,2,3)\nA(x) < B(a,b,c) -> C(c,a)', 1, 2],
  ['a search for context adds nothing', 'A[B][C]D\nA < D -> E', 1, 8],
  ['each step of a formula counts one', 'A(1)\nA(x) : x > 0 -> A(x*2+1)', 1, 1 + 1 + 2],
  ['a function counts as a sum does', 'A(1e200)\nA(x) : x > 0 -> A(sin(x)^2)', 1, 1 + 1 + 2],
  ['a successor that is not chosen adds nothing', 'A(1)\nA(x) : x < 0 -> A(x*2+1)', 1, 1 + 1],
  ['each condition that is tried counts', 'A(1)\nA(x) : x < 0 -> B\nA(x) : x > 0 -> C', 1, 1 + 2],
  ['alternatives share a condition', `A(1)\n${'A(x) : x > 0 -> B (0.25)\n'.repeat(4)}`, 1, 1 + 1],
])('%s', (_, text, steps, work) => {
  expect(workOf(text, steps)).toBe(work);
});

test('work that can be predicted may be four times the limit', () => {
  expect(workOf(`${'A(1)'.repeat(100)}\nA(x) -> A(x+1)`, 3)).toBe((3 * 100 * 2) / 4);
});

test('a context-free word without parameters is expanded for less work than its length', () => {
  expect(workOf('F\nF -> FF', 20)).toBe(20 * 3);
});

test('with chance alone, modules without rules count only after generation 500', () => {
  const text = 'FFFA\nA -> A (0.5)\nA -> A (0.5)';
  expect([workOf(text, 500), workOf(text, 510)]).toEqual([500, 500 + 10 * 4]);
});

test('a costly generation is refused without being finished', () => {
  // The last module would be an error of its own, if it were reached.
  const text = `${'A(1)'.repeat(100)}A(0)\nA(x) : x < 2 -> A(1/x)`;
  expect(refusalOf(text, { work: 50 })).toEqual({ limit: 'work', fits: 0 });
});

test.each([
  ['formulas', 'A(1e15)\nA(x) : x > 0 -> A(x*3)F(x%2)A(x)', {}],
  ['predicted work', 'A(1e15)\nA(x) -> A(x*3)F(x%2)A(x)', {}],
  ['searches', 'A(1)A(2)\nA(y) < A(x) > [A(z)] -> A(y)[A(z)]\nA(x) -> A(x)[A(1)]A(x)', {}],
  ['a long word', `${'AB'.repeat(500)}\nA < B -> B[A]AB`, {}],
  ['chance', 'FFF\nF -> F (0.999)\nF -> FF (0.001)', {}],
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
  const limits = { modules: GRAMMAR_LIMITS.modules / 64, work: GRAMMAR_LIMITS.work / 64 };
  const unlimited = refusalOf(text, { ...limits, work: Infinity });
  expect(unlimited.limit).toBe('modules');
  expect(refusalOf(text, limits).fits).toBe(unlimited.fits);
});
